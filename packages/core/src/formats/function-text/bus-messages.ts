import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('bus', {
  width: { en: 'the number of bits, as in A[4]', ru: 'число разрядов, например A[4]' },
  badWidth: {
    en: 'A number has from 1 to {limit} bits.',
    ru: 'В числе может быть от 1 до {limit} разрядов.',
  },
  unknownCode: {
    en: 'After the width write “sign-magnitude” or “two’s complement”, or nothing for an unsigned number.',
    ru: 'После числа разрядов напишите «прямой код» или «дополнительный код»; для числа без знака — ничего.',
  },
  onlySign: {
    en: 'A signed number needs at least 2 bits, because the sign is one of them.',
    ru: 'Числу со знаком нужно не меньше 2 разрядов: знак входит в их число.',
  },
  redeclared: {
    en: 'Line {line} gives {name} another width or code. It is enough to give them once.',
    ru: 'В строке {line} у {name} другая разрядность или другой код. Их достаточно указать один раз.',
  },
  bitAsBus: {
    en: 'Of {name} and {other}, one is the name of a bit of the other. Rename one of them.',
    ru: 'Из имён {name} и {other} одно совпадает с разрядом другого. Переименуйте одно из чисел.',
  },
  inFormula: {
    en: '{name} is a number, not one bit. Give the result a width, as in S[4] = {name} + 1; or compare, as in f = 1 when {name} > 0; or name a bit, such as {bit}.',
    ru: '{name} — число, а не один разряд. Укажите разрядность результата (S[4] = {name} + 1), напишите сравнение (f = 1 при {name} > 0) или возьмите разряд, например {bit}.',
  },
  joined: {
    en: '{name} is a whole number: put a sign such as * beside it. To join or invert bits, name them, as in {bit}.',
    ru: '{name} — целое число: поставьте рядом знак операции, например *. Чтобы соединить или инвертировать разряды, назовите их: {bit}.',
  },
  row: {
    en: 'A line for one row sets one bit. Write {bit} here, or use “when”.',
    ru: 'Строка для одного набора задаёт один разряд. Напишите здесь {bit} или используйте «при».',
  },
  afterValue: {
    en: 'an arithmetic sign, “when” or the end of the line',
    ru: 'знак арифметической операции, «при» или конец строки',
  },
  twoValues: {
    en: 'On the row {vector} this line and line {line} give {name} different values.',
    ru: 'На наборе {vector} эта строка и строка {line} дают {name} разные значения.',
  },
});
