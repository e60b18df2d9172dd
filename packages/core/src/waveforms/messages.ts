import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('waveforms', {
  caption: { en: 'Timing diagram', ru: 'Временная диаграмма' },
  unknownColumn: {
    en: 'The circuit has no input or output called “{name}”. It has: {known}.',
    ru: 'В схеме нет входа или выхода «{name}». Есть: {known}.',
  },
  noPorts: {
    en: 'The circuit has no inputs or outputs, so there is nothing to test.',
    ru: 'В схеме нет входов и выходов, поэтому проверять нечего.',
  },
  drivenTwice: {
    en: 'The columns “{first}” and “{name}” set the same input.',
    ru: 'Столбцы «{first}» и «{name}» задают один и тот же вход.',
  },
  inRow: { en: 'Row {row}: {problem}', ru: 'Строка {row}: {problem}' },
  inCell: { en: 'Row {row}, “{name}”: {problem}', ru: 'Строка {row}, «{name}»: {problem}' },
  cellCount: {
    en: 'There {given, plural, one {is # value} other {are # values}} for {needed, plural, one {# column} other {# columns}}.',
    ru: 'Значений: {given}, а столбцов: {needed}.',
  },
  notValue: {
    en: '“{text}” is not a value. Write a number of up to {bits} bits (5, 0b101, 0x5), X or C.',
    ru: '«{text}» — не значение. Нужно число не длиннее {bits} бит (5, 0b101, 0x5), X или C.',
  },
  tooWide: {
    en: '{value} does not fit in {width, plural, one {# bit} other {# bits}}; the most is {most}.',
    ru: '{value} не помещается в {width, plural, one {# бит} few {# бита} other {# бит}}; наибольшее значение — {most}.',
  },
  strayPulse: {
    en: 'A pulse C can only be given to a one-bit input.',
    ru: 'Импульс C можно подать только на одноразрядный вход.',
  },
  moreProblems: { en: 'More problems in this test: {count}.', ru: 'Других ошибок в этом тесте: {count}.' },
  checksNothing: {
    en: 'This test expects no value of any output, so it checks nothing.',
    ru: 'В тесте не задано ни одного ожидаемого значения выхода, поэтому он ничего не проверяет.',
  },
  noHeading: {
    en: 'The first line must name the inputs and outputs, such as “a b sum”.',
    ru: 'В первой строке должны стоять имена входов и выходов, например «a b sum».',
  },
  openQuote: { en: 'A quotation mark is not closed.', ru: 'Не закрыта кавычка.' },
  tooManyRows: {
    en: 'A test may have at most {most, number} rows.',
    ru: 'В тесте может быть не больше {most, number} строк.',
  },
  tooManyColumns: {
    en: 'A test may have at most {most, number} columns.',
    ru: 'В тесте может быть не больше {most, number} столбцов.',
  },
  tooLong: {
    en: 'The text of a test may have at most {most, number} characters.',
    ru: 'В тексте теста может быть не больше {most, number} символов.',
  },
});
