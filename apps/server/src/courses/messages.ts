import { defineMessages } from '@sintez/core/derivation';

export const courseMessages = defineMessages('courses', {
  badCode: {
    en: 'No course has this code. Check it with your instructor.',
    ru: 'Курса с таким кодом нет. Уточните код у преподавателя.',
  },
  lastInstructor: {
    en: 'A course needs an instructor. Make someone else an instructor first.',
    ru: 'У курса должен быть преподаватель. Сначала назначьте другого.',
  },
  maxScore: {
    en: 'The highest mark must be above 0 and at most {most, number}.',
    ru: 'Наибольшая оценка должна быть больше 0 и не больше {most, number}.',
  },
  hasSubmissions: {
    en: 'Work has been submitted to this assignment, so it cannot be deleted.',
    ru: 'По этому заданию уже сданы работы, поэтому удалить его нельзя.',
  },
});
