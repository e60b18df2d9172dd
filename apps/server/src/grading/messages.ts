import { defineMessages } from '@sintez/core/derivation';

export const gradingMessages = defineMessages('grading', {
  noDocuments: {
    en: 'The project has no documents, so there is nothing to submit.',
    ru: 'В проекте нет документов, поэтому сдавать нечего.',
  },
  score: {
    en: 'The mark must be from 0 to {most, number}.',
    ru: 'Оценка должна быть от 0 до {most, number}.',
  },
  gradedMeanwhile: {
    en: '{grader} has meanwhile given this work the mark {score, number}. Look at it before you replace it.',
    ru: 'Тем временем у работы появилась оценка {score, number} ({grader}). Посмотрите её, прежде чем заменять.',
  },
  returnedMeanwhile: {
    en: '{grader} has meanwhile returned this work. Look at it before you change it.',
    ru: 'Тем временем работу вернули на доработку ({grader}). Посмотрите её, прежде чем что-то менять.',
  },
  override: {
    en: 'A step can be ruled right, half right or wrong.',
    ru: 'Шаг можно засчитать, засчитать наполовину или не засчитать.',
  },
  reworkPast: {
    en: 'The time for rework must be in the future.',
    ru: 'Срок доработки должен быть в будущем.',
  },
  previewOutdated: {
    en: 'Grades or settings have changed since the preview. Look at a new one first.',
    ru: 'После предпросмотра изменились оценки или настройки. Сначала посмотрите новый.',
  },
  notTheGrade: {
    en: 'The grade to replace is not a grade of this submission.',
    ru: 'Заменяемая оценка не относится к этой работе.',
  },
});
