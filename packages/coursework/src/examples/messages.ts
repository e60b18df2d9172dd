import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('examples', {
  dovgiyPolyakov: {
    en: 'P. S. Dovgiy, V. I. Polyakov. Synthesis of Combinational Circuits. ITMO, 2009',
    ru: 'Довгий П. С., Поляков В. И. Синтез комбинационных схем. ИТМО, 2009',
  },
  lectures: {
    en: 'Lecture notes on switching functions, Studopedia',
    ru: 'Лекции «Переключательные функции», Студопедия',
  },
  condition: { en: 'A function from a condition', ru: 'Функция по условию' },
  conditionText: {
    en: 'The whole coursework: five inputs, don’t-cares, both minimal forms and a circuit.',
    ru: 'Курсовая целиком: пять переменных, безразличные наборы, МДНФ, МКНФ и схема.',
  },
  rows: { en: 'A function from row numbers', ru: 'Функция по номерам наборов' },
  rowsText: {
    en: 'Six prime implicants, of which three make the minimal form.',
    ru: 'Шесть простых импликант, из которых в МДНФ входят три.',
  },
  cycle: { en: 'A cover with no core', ru: 'Покрытие без ядра' },
  cycleText: {
    en: 'No implicant is essential, so Petrick’s method has to choose.',
    ru: 'Существенных импликант нет, и выбирать приходится методом Петрика.',
  },
  adder: { en: 'Two-bit adder', ru: 'Двухразрядный сумматор' },
  adderText: {
    en: 'Three outputs that are cheaper together than apart.',
    ru: 'Три выхода, которые дешевле строить вместе, чем порознь.',
  },
  counter: { en: 'Up-down counter modulo 13', ru: 'Реверсивный счётчик по\u00a0модулю\u00a013' },
  counterText: {
    en: 'The next state and the carry. The three unused states are don’t-cares.',
    ru: 'Следующее состояние и перенос. На трёх запрещённых состояниях функции не определены.',
  },
  segments: { en: 'Seven-segment decoder', ru: 'Семисегментный дешифратор' },
  segmentsText: {
    en: 'A decimal digit lights seven segments, whose circuits share gates.',
    ru: 'Десятичная цифра зажигает семь сегментов, у схем которых есть общие элементы.',
  },
});
