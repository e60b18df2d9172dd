import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('worksheet', {
  correct: { en: 'Right.', ru: 'Верно.' },
  empty: { en: 'Not answered yet.', ru: 'Ответа пока нет.' },
  follows: {
    en: 'This follows rightly from your answer to “{earlier}”, which has a slip. It costs nothing more.',
    ru: 'Это верно следует из вашего ответа в шаге «{earlier}», где есть ошибка. Второй раз она не учитывается.',
  },
  tooLong: {
    en: 'An answer has at most {most, number} characters.',
    ru: 'В ответе может быть не больше {most, number} символов.',
  },
  wrongSubject: {
    en: 'This template cannot be set on this kind of problem.',
    ru: 'Этот шаблон нельзя применить к задаче такого вида.',
  },
  emptyCells: {
    en: '{count, plural, one {# cell is} other {# cells are}} still empty.',
    ru: 'Осталось заполнить клеток: {count}.',
  },
});

/** The usual mistakes, as a dashboard lists them. */
export const mistakeNames = defineMessages('mistake', {
  'table-row': { en: 'A wrong row of the table', ru: 'Ошибка в строке таблицы' },
  'wrong-function': { en: 'A formula of another function', ru: 'Формула задаёт другую функцию' },
  'cnf-polarity': { en: 'Reversed polarity in a CNF', ru: 'В КНФ перепутаны инверсии' },
  inverted: { en: 'A lost or an extra inversion', ru: 'Потеряна или добавлена инверсия' },
  'helper-inverted': {
    en: 'A helper swapped with its inverse',
    ru: 'Вспомогательная функция перепутана с её инверсией',
  },
  'not-in-form': { en: 'Not in the form asked for', ru: 'Не та форма' },
  'not-implicant': { en: 'A cube that is not an implicant', ru: 'Куб не является импликантой' },
  'not-prime': { en: 'An implicant that is not prime', ru: 'Импликанта не простая' },
  'missed-cube': { en: 'A missed cube', ru: 'Пропущен куб' },
  'missed-prime': { en: 'A missed prime implicant', ru: 'Пропущена простая импликанта' },
  core: { en: 'A wrong core', ru: 'Неверное ядро' },
  uncovered: { en: 'A vertex left uncovered', ru: 'Вершина не покрыта' },
  redundant: { en: 'A redundant cube in a cover', ru: 'Лишний куб в покрытии' },
  'missed-cover': { en: 'A missed cover', ru: 'Пропущено покрытие' },
  'not-minimal': { en: 'Not minimal', ru: 'Результат не минимален' },
  basis: { en: 'A gate outside the basis', ru: 'Элемент не из заданного базиса' },
  'fan-in': { en: 'Too many inputs of a gate', ru: 'Превышено число входов элемента' },
  'fan-out': { en: 'Too many loads on a gate', ru: 'Превышена нагрузка на элемент' },
  phase: {
    en: 'An inverted input in a single-phase circuit',
    ru: 'Инверсный вход в схеме с однофазными входами',
  },
  cost: { en: 'A misstated cost', ru: 'Неверно указана цена' },
  delay: { en: 'A misstated delay', ru: 'Неверно указана задержка' },
  reaction: { en: 'A wrong reaction', ru: 'Неверная реакция' },
});

export const templateNames = defineMessages('template', {
  'part-1': {
    en: 'Combinational circuits, part 1: one function',
    ru: 'Комбинационные схемы, часть 1: одна функция',
  },
  'part-2': {
    en: 'Combinational circuits, part 2: an arithmetic unit',
    ru: 'Комбинационные схемы, часть 2: арифметический узел',
  },
  analysis: { en: 'Analysis of a circuit', ru: 'Анализ схемы' },
  automaton: { en: 'Abstract automaton', ru: 'Абстрактный автомат' },
  gsa: { en: 'GSA to Mealy and Moore automata', ru: 'Автоматы Мили и Мура по ГСА' },
  specification: { en: 'A circuit to a specification', ru: 'Схема по заданной функции' },
});
