import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('automatonFile', {
  tooLarge: {
    en: 'A file of this kind may hold at most {most, number} MB.',
    ru: 'Файл такого вида может занимать не больше {most, number} МБ.',
  },
  noRows: {
    en: 'The file has no transitions. A row of KISS2 is: input, state, next state, output.',
    ru: 'В файле нет переходов. Строка KISS2 — это вход, состояние, следующее состояние, выход.',
  },
  count: {
    en: '{keyword} needs a whole number from 0 to {most, number}.',
    ru: 'После {keyword} нужно целое число от 0 до {most, number}.',
  },
  fields: {
    en: 'A row has {needed} fields, and this one has {given}. They are: input, state, next state, output.',
    ru: 'Полей в строке должно быть {needed}, а здесь их {given}. Поля: вход, состояние, следующее состояние, выход.',
  },
  bits: {
    en: '“{text}” should be {needed, plural, one {# sign} other {# signs}}, each 0, 1 or -.',
    ru: 'На месте «{text}» нужно {needed, plural, one {# знак} few {# знака} other {# знаков}}: 0, 1 или -.',
  },
  lateWidth: {
    en: '{keyword} differs from the rows above it.',
    ru: 'Значение {keyword} не согласуется со строками выше.',
  },
  unknownReset: {
    en: 'The reset state “{name}” is in no row.',
    ru: 'Начального состояния «{name}» нет ни в одной строке.',
  },
  passedOver: { en: '“{text}” is passed over.', ru: 'Строка «{text}» пропущена.' },
  wrongCount: {
    en: '{keyword} says {stated, number}, but the file has {found, number}. Is it complete?',
    ru: 'В {keyword} указано {stated, number}, а в файле — {found, number}. Проверьте, весь ли он.',
  },
  moreWarnings: { en: 'More warnings: {count, number}.', ru: 'Ещё предупреждений: {count, number}.' },
  notFsm: { en: 'This is not an automaton saved by Digital.', ru: 'Это не автомат, сохранённый в Digital.' },
  looseTransition: {
    en: 'This transition refers to a state that the file does not have.',
    ru: 'Переход ссылается на состояние, которого нет в файле.',
  },
  assignment: {
    en: '“{text}” is not an output such as Y=1 or Q=01x.',
    ru: '«{text}» — не выходной сигнал вида Y=1 или Q=01x.',
  },
  noTable: {
    en: 'No table of an automaton is found. Give states along one side and input letters along the other, with the next states in the cells; or a list headed “State, Next state, Input, Output”.',
    ru: 'Таблица автомата не найдена. Нужны состояния по одной стороне, входные буквы по другой и следующие состояния в клетках либо список с заголовками «Исходное состояние, Состояние перехода, Входной сигнал, Выходной сигнал».',
  },
  openQuote: { en: 'A quotation mark is never closed.', ru: 'Кавычка не закрыта.' },
  largeTable: {
    en: 'A table has at most {most, number} cells.',
    ru: 'В таблице может быть не больше {most, number} клеток.',
  },
  noState: { en: 'This row needs a state.', ru: 'В этой строке не указано состояние.' },
  strayCell: {
    en: '“{text}” stands under no state or beside no letter.',
    ru: 'Для клетки «{text}» не указано состояние или входная буква.',
  },
  repeatedCell: {
    en: 'The table has the state “{state}” with the letter “{letter}” again. Is a heading mistyped?',
    ru: 'Состояние «{state}» с буквой «{letter}» встречается в таблице повторно. Нет ли опечатки в заголовке?',
  },
  twoMarks: {
    en: 'The state “{state}” has two outputs: “{first}” and “{second}”.',
    ru: 'У состояния «{state}» два выходных сигнала: «{first}» и «{second}».',
  },
  onlyEntered: {
    en: 'The table leads to “{state}” but has no transitions from it. Is the name mistyped?',
    ru: 'В таблице есть переход в «{state}», но нет переходов из него. Нет ли опечатки в имени?',
  },
});

export const headings = defineMessages('automatonHeading', {
  state: { en: 'State', ru: 'Исходное состояние' },
  mark: { en: 'Mark', ru: 'Отметка' },
  next: { en: 'Next state', ru: 'Состояние перехода' },
  input: { en: 'Input', ru: 'Вход' },
  output: { en: 'Output', ru: 'Выход' },
});
