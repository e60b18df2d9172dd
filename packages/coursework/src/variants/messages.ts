import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('variants', {
  functions: { en: 'Part 1: functions', ru: 'Часть 1: функции' },
  units: { en: 'Part 2: arithmetic units', ru: 'Часть 2: арифметика' },
  title: { en: 'Part {part}, variant {number}', ru: 'Часть {part}, вариант {number}' },
  heading: { en: '{title} ({id})', ru: '{title} ({id})' },
  task: { en: 'The task', ru: 'Задание' },
  source: { en: '{title}. From: {credit}.', ru: '{title}. Источник: {credit}.' },
  list: { en: '{first}, {rest}', ru: '{first}, {rest}' },
  sentences: { en: '{first} {rest}', ru: '{first} {rest}' },
  inferred: {
    en: 'This reading is inferred from the numbers of inputs and outputs; no published solution confirms it. Check it with your instructor.',
    ru: 'Это толкование выведено из числа входов и выходов, опубликованными работами оно не подтверждено. Уточните его у преподавателя.',
  },

  ones: { en: '<m>f</m> is 1 when {condition}.', ru: '<m>f</m> равна 1 при {condition}.' },
  dontCares: {
    en: '<m>f</m> is unspecified when {condition}.',
    ru: '<m>f</m> не определена при {condition}.',
  },
  conditions: {
    en: 'Variables and digits side by side are one binary number. A row that meets both conditions is a don’t-care, and on a row that meets neither, <m>f</m> is 0.',
    ru: 'Стоящие рядом переменные и цифры — одно двоичное число. Если выполнены оба условия, набор безразличный; если ни одно, <m>f</m> равна 0.',
  },

  operation: { en: 'Operation: {formula}.', ru: 'Операция: {formula}.' },
  sizes: {
    en: 'Inputs: {inputs}; outputs: {outputs}; bits of <m>A</m>: {a}{b, select, none {} other {; of <m>B</m>: {b}}}.',
    ru: 'Входов: {inputs}; выходов: {outputs}; разрядов <m>A</m>: {a}{b, select, none {} other {; <m>B</m>: {b}}}.',
  },
  marks: { en: 'Marked: {list}.', ru: 'Отмечено: {list}.' },
  signs: { en: 'signs', ru: 'знаки' },
  twosComplement: { en: 'two’s complement', ru: 'дополнительный код' },
  flag: { en: 'a flag of carry, borrow or overflow', ru: 'фиксация переноса, заёма или переполнения' },
  quotient: { en: 'quotient', ru: 'частное' },
  remainder: { en: 'remainder', ru: 'остаток' },
  nonZeroA: { en: '<m>A</m> ≠ 0', ru: '<m>A</m> ≠ 0' },
  nonZeroB: { en: '<m>B</m> ≠ 0', ru: '<m>B</m> ≠ 0' },
  slashed: { en: '{label} (with the mark “/”)', ru: '{label} (с пометкой «/»)' },

  misprint: {
    en: 'The table has the misprint “{printed}”. It is read as {read}.',
    ru: 'В таблице опечатка: «{printed}». Принято {read}.',
  },
  unusedInputs: {
    en: 'Neither condition mentions {inputs}, which is probably a misprint. The conditions are taken as printed.',
    ru: 'Ни в одном из условий нет {inputs}: вероятно, это опечатка. Условия взяты так, как напечатаны.',
  },
  splitWidths: {
    en: 'The width columns contradict each other: {whole} bits cannot split into {part} for <m>A</m> and {widthB} for <m>B</m>. It is assumed that <m>A</m> gets {read}.',
    ru: 'Столбцы разрядности противоречат друг другу: из {whole} разрядов нельзя отдать {part} числу <m>A</m> и {widthB} числу <m>B</m>. Принято, что у <m>A</m> их {read}.',
  },
  unmarkedFlag: {
    en: 'The columns of outputs and of the flag contradict each other: there are {outputs} outputs and no flag, but a result modulo {modulus} takes {width} bits. The spare output is assumed to be the flag.',
    ru: 'Столбцы числа выходов и фиксации переноса противоречат друг другу: выходов {outputs}, фиксация не отмечена, а разрядов у результата по модулю {modulus} только {width}. Принято, что лишний выход фиксирует перенос.',
  },
  inputCount: {
    en: 'The column of inputs contradicts the operation and the widths: it says {inputs}, but the operands take {bits} and the choice among {operations} operations takes {modes}. It is assumed that there are {read} inputs.',
    ru: 'Столбец числа входов противоречит операции и разрядности: указано {inputs}, но операнды занимают {bits}, а выбор одной из {operations} операций — ещё {modes}. Принято, что входов {read}.',
  },

  unknownOperation: {
    en: 'The operation “{formula}” cannot be read.',
    ru: 'Не удалось прочитать операцию «{formula}».',
  },
  noWidths: {
    en: 'The width columns contradict the operation: they do not fit the operands of {formula}.',
    ru: 'Столбцы разрядности противоречат операции: они не соответствуют операндам {formula}.',
  },
  narrowCounter: {
    en: 'The width of <m>A</m> contradicts the operation: a width of {width} is too small to count modulo {modulus}.',
    ru: 'Разрядность <m>A</m> противоречит операции: разрядности {width} мало для счёта по модулю {modulus}.',
  },
  noDivisionResult: {
    en: 'The operation is a division, but neither the quotient nor the remainder is marked.',
    ru: 'Задано деление, но не отмечены ни частное, ни остаток.',
  },
  fewOutputs: {
    en: 'The column of outputs contradicts the operation: it says {outputs}, but at least {needed} are needed.',
    ru: 'Столбец числа выходов противоречит операции: указано {outputs}, а нужно не меньше {needed}.',
  },
  badId: {
    en: '“{id}” does not name a variant. Write a bank and a number, as in itmo-1/15.',
    ru: '«{id}» не обозначает вариант. Укажите банк и номер, например itmo-1/15.',
  },
  noBank: {
    en: 'There is no bank “{id}”. Choose from: {banks}.',
    ru: 'Банка вариантов «{id}» нет. Есть: {banks}.',
  },
  noVariant: {
    en: 'The variants of {bank} are numbered from 1 to {size}.',
    ru: 'Варианты в {bank} имеют номера от 1 до {size}.',
  },
});
