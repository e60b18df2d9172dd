import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('unit-reading', {
  condition: { en: '{condition}', ru: '{condition}' },
  and: { en: '{first} and {rest}', ru: '{first} и {rest}' },
  or: { en: '{first}, or when {rest}', ru: '{first}, а также при {rest}' },
  modeBits: {
    en: 'The two-bit number <m>Y</m> chooses the operation.',
    ru: 'Операцию выбирает двухразрядное число <m>Y</m>.',
  },
  always: { en: 'The circuit {action}.', ru: 'Схема {action}.' },
  inMode: { en: 'When {mode}, the circuit {action}.', ru: 'При {mode} схема {action}.' },
  countsUp: { en: 'counts up: {formula}', ru: 'работает как суммирующий счётчик: {formula}' },
  countsDown: { en: 'counts down: {formula}', ru: 'работает как вычитающий счётчик: {formula}' },
  addsConstant: {
    en: 'reads the bits of both operands as one number and adds a constant: {formula}',
    ru: 'читает разряды обоих операндов как одно число и прибавляет константу: {formula}',
  },
  subtractsConstant: {
    en: 'reads the bits of both operands as one number and subtracts a constant: {formula}',
    ru: 'читает разряды обоих операндов как одно число и вычитает константу: {formula}',
  },
  adds: { en: 'adds the operands: {formula}', ru: 'складывает операнды: {formula}' },
  subtracts: { en: 'subtracts: {formula}', ru: 'вычитает: {formula}' },
  differs: { en: 'finds the absolute difference: {formula}', ru: 'находит модуль разности: {formula}' },
  multiplies: { en: 'multiplies the operands: {formula}', ru: 'перемножает операнды: {formula}' },
  quotient: {
    en: 'divides <m>A</m> by <m>B</m>, and <m>C</m> is the whole part of the quotient',
    ru: 'делит <m>A</m> на <m>B</m>, и <m>C</m> — целая часть частного',
  },
  remainder: {
    en: 'divides <m>A</m> by <m>B</m>, and <m>C</m> is the remainder',
    ru: 'делит <m>A</m> на <m>B</m>, и <m>C</m> — остаток',
  },
  bothApart: {
    en: 'divides <m>A</m> by <m>B</m>, giving the {high}-bit quotient <m>Q</m> and the {low}-bit remainder <m>R</m>',
    ru: 'делит <m>A</m> на <m>B</m> и выдаёт {high}-разрядное частное <m>Q</m> и {low}-разрядный остаток <m>R</m>',
  },
  bothTogether: {
    en: 'divides <m>A</m> by <m>B</m>, and <m>C</m> holds the {high}-bit quotient followed by the {low}-bit remainder',
    ru: 'делит <m>A</m> на <m>B</m>, и в <m>C</m> записаны {high}-разрядное частное, а за ним {low}-разрядный остаток',
  },
  limited: {
    en: '{operand} means that {name} takes only the values from 0 to {last}.',
    ru: 'Запись {operand} означает, что {name} принимает только значения от 0 до {last}.',
  },
  signMagnitude: {
    en: 'The numbers are in sign and magnitude, and the sign is the top bit of the stated width. A zero result is +0.',
    ru: 'Числа записаны в прямом коде, знак — старший из указанных разрядов. Нулевой результат равен +0.',
  },
  twosComplement: {
    en: 'The numbers are in two’s complement, and the sign is the top bit of the stated width.',
    ru: 'Числа записаны в дополнительном коде, знак — старший из указанных разрядов.',
  },
  signedDivision: {
    en: 'The quotient is rounded towards zero{remainder, select, true {, and the remainder has the sign of the dividend} other {}}.',
    ru: 'Частное округляется к нулю{remainder, select, true {, остаток имеет знак делимого} other {}}.',
  },
  lowestByMinusOne: {
    en: 'The quotient of −{lowest} and −1 does not fit, and only its low bits are kept.',
    ru: 'Частное от деления −{lowest} на −1 не помещается, от него остаются младшие разряды.',
  },
  flag: { en: 'The flag <m>V</m> is 1 when {conditions}.', ru: 'Признак <m>V</m> равен 1 при {conditions}.' },
  wraps: {
    en: 'The result then keeps its low bits; a negative one is in two’s complement.',
    ru: 'В результате тогда остаются младшие разряды; отрицательный получается в дополнительном коде.',
  },
  wrapsMagnitude: {
    en: 'The result then keeps its sign and the low bits of its magnitude.',
    ru: 'В результате тогда остаются знак и младшие разряды модуля.',
  },
  forbidden: {
    en: 'All outputs are unspecified when {conditions}.',
    ru: 'Все выходы не определены при {conditions}.',
  },
});
