import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('report', {
  contents: { en: 'Contents', ru: 'Содержание' },
  table: { en: 'Table', ru: 'Таблица' },
  figure: { en: 'Figure', ru: 'Рисунок' },
  tableContinued: { en: 'Table {number}, continued', ru: 'Продолжение таблицы {number}' },
  sheet: { en: ' (sheet {sheet} of {sheets})', ru: ' (лист {sheet} из {sheets})' },
  figureSheet: {
    en: 'Figure {number}, sheet {sheet} ({across, plural, one {row {row}} other {row {row}, part {part} from the left}})',
    ru: 'Рисунок {number}, лист {sheet} ({across, plural, =1 {ряд {row}} other {ряд {row}, часть {part} слева}})',
  },
  students: {
    en: '{count, plural, one {Student} other {Students}}:',
    ru: '{count, plural, =1 {Студент} other {Студенты}}:',
  },
  group: { en: 'Group: {group}', ru: 'Группа: {group}' },
  instructor: { en: 'Instructor:', ru: 'Преподаватель:' },
});
