import { defineMessages } from '@sintez/core/derivation';

export const workMessages = defineMessages('works', {
  worksheet: { en: 'Worksheet', ru: 'Рабочий лист' },
  noTemplate: {
    en: 'There is no such template. The templates are: {known}.',
    ru: 'Такого шаблона нет. Есть шаблоны: {known}.',
  },
  oneSource: {
    en: 'Variants come from one source: a bank, a table or a generator’s seed.',
    ru: 'У вариантов должен быть один источник: банк, таблица или зерно генератора.',
  },
  noStep: { en: 'There is no step “{step}” here.', ru: 'Шага «{step}» здесь нет.' },
  weights: {
    en: 'A weight is from 0 to {most, number}, and at least one step must weigh something.',
    ru: 'Вес должен быть от 0 до {most, number}, и хотя бы у одного шага он больше нуля.',
  },
  tiers: {
    en: 'There are at most {most} tiers, each with a mark above 0 and at least one step.',
    ru: 'Уровней может быть не больше {most}, у каждого оценка больше нуля и хотя бы один шаг.',
  },
  attempts: {
    en: 'The number of attempts is from {least} to {most, number}.',
    ru: 'Число попыток должно быть от {least} до {most, number}.',
  },
  penalty: { en: 'The penalty for a day is from 0 to 1.', ru: 'Штраф за день должен быть от 0 до 1.' },
  dates: {
    en: 'The deadline must come after the opening.',
    ru: 'Срок сдачи должен быть позже открытия задания.',
  },
  templateFixed: {
    en: 'Work on this assignment has begun, so its template can no longer change.',
    ru: 'Работа над заданием уже началась, поэтому его шаблон изменить нельзя.',
  },
  unchecked: {
    en: 'The checker failed on this work. It is handed in, and the instructor can grade or regrade it.',
    ru: 'Автоматическая проверка не удалась. Работа сдана: преподаватель может оценить её сам или перепроверить.',
  },
  needsStep: {
    en: 'The step “{step}” cannot be set without the step “{needed}”.',
    ru: 'Этап «{step}» нельзя задать без этапа «{needed}».',
  },
  noWorksheet: { en: 'This assignment has no worksheet.', ru: 'У этого задания нет рабочего листа.' },
  notTheWork: {
    en: 'Hand in to this assignment the project that came with its variant, and no other.',
    ru: 'Проект с вариантом сдаётся только по своему заданию, а по такому заданию — только он.',
  },
  keepWorksheet: {
    en: 'An assignment’s worksheet cannot be deleted.',
    ru: 'Рабочий лист задания удалить нельзя.',
  },
  keepWork: {
    en: 'An assignment’s project cannot be left.',
    ru: 'Из проекта задания выйти нельзя.',
  },
  withheld: {
    en: 'The answer is saved. It is checked when you submit.',
    ru: 'Ответ сохранён. Он будет проверен при сдаче.',
  },
  overridden: {
    en: 'Decided by the instructor. The checker said: {verdict}',
    ru: 'Решение преподавателя. Автоматическая проверка: {verdict}',
  },
});

export const closedMessages = defineMessages('closed', {
  early: { en: 'The assignment has not opened yet.', ru: 'Задание ещё не открыто.' },
  deadline: {
    en: 'The deadline has passed, and late work is not taken.',
    ru: 'Срок сдачи прошёл, а работы с опозданием не принимаются.',
  },
  attempts: { en: 'No attempts are left.', ru: 'Попыток больше не осталось.' },
});
