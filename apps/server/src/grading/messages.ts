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
  notTheGrade: {
    en: 'The grade to replace is not a grade of this submission.',
    ru: 'Заменяемая оценка не относится к этой работе.',
  },
});
