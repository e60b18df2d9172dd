import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('truth-table', {
  title: { en: 'Truth table', ru: 'Таблица истинности' },
  when: { en: '{value} when {condition}.', ru: '{value} при {condition}.' },
  otherwise: {
    en: '{value} wherever no condition gives another value.',
    ru: '{value} на всех наборах, где условия не задают другого значения.',
  },
  longStatement: {
    en: 'Line {line} of the text defines {name}; it is too long to repeat here.',
    ru: 'Функция {name} задана в строке {line}; запись слишком длинна, чтобы повторять её здесь.',
  },
  moreStatements: {
    en: 'The text has {count, plural, one {# more line} other {# more lines}} of this kind.',
    ru: 'В тексте есть ещё {count, plural, one {# такая строка} few {# такие строки} other {# таких строк}}.',
  },
  buses: { en: 'The numbers, top bit first: {buses}.', ru: 'Разряды чисел, начиная со старшего: {buses}.' },
  signMagnitude: {
    en: 'In sign and magnitude, with the sign in the top bit: {names}.',
    ru: 'В прямом коде, со знаком в старшем разряде: {names}.',
  },
  twosComplement: { en: 'In two’s complement: {names}.', ru: 'В дополнительном коде: {names}.' },
  numbers: {
    en: 'In a condition, variables and digits that stand side by side form one binary number, top bit first.',
    ru: 'В условии стоящие рядом переменные и цифры образуют одно двоичное число, старший разряд слева.',
  },
  dontCareWins: {
    en: 'A row that meets both conditions is a don’t-care.',
    ru: 'Если выполняются оба условия, набор считается безразличным.',
  },
  setRows: {
    en: '{count, plural, one {# value is} other {# values are}} set directly in the table.',
    ru: 'Прямо в таблице {count, plural, one {задано # значение} few {заданы # значения} other {задано # значений}}.',
  },
  someRows: {
    en: 'The table has {rows, number} rows. The first {shown} and the last {shown} are shown.',
    ru: 'Число строк таблицы — {rows, number}. Показаны первые и последние {shown}.',
  },
  someOutputs: {
    en: 'The first {shown} outputs of {outputs} are shown.',
    ru: 'Показаны первые {shown} выхода из {outputs}.',
  },
  counts: {
    en: '{name} is 1 on {ones, plural, one {# row} other {# rows}}{dontCares, plural, =0 { and 0 on {zeros, number}} other {, 0 on {zeros, number} and unspecified on #}}.',
    ru: 'Функция {name} равна 1 на {ones, plural, one {# наборе} other {# наборах}}{dontCares, plural, =0 { и 0 на {zeros, number}} other {, равна 0 на {zeros, number} и не определена на #}}.',
  },
});
