import type { Locale } from '@sintez/core/derivation';

/** Block text, with its comment in each language. */
export type Line = readonly [code: string, en?: string, ru?: string];

export function sourceOf(lines: readonly Line[], locale: Locale): string {
  const column = Math.max(...lines.map(([code, comment]) => (comment ? code.length : 0)));
  return lines
    .map(([code, en, ru]) => {
      const comment = { en, ru }[locale];
      return `${comment ? `${code && code.padEnd(column + 2)}-- ${comment}` : code}\n`;
    })
    .join('');
}

const READY: Line = ['rI, rO:', 'operands ready, result ready', 'готовность операндов и результата'];
const WAIT: Line[] = [
  [''],
  ['idle     { rO := 0 }'],
  ['wait     <<GO(rI; wait, load)>>', 'stay here until rI is 1', 'ждём, пока rI не станет 1'],
];
const DONE: Line = [
  'done     { rO := 1 } <<GO wait>>',
  'the result can be taken',
  'результат можно забирать',
];

export const GCD: Line[] = [
  ['', 'D = gcd(I1, I2), for operands from 1 to 255.', 'D = НОД(I1, I2) для операндов от 1 до 255.'],
  ['I1[7..0], I2[7..0], D[7..0]'],
  READY,
  ['A[7..0]:, B[7..0]:', 'a colon makes a register', 'двоеточие задаёт регистр'],
  ['S[7..0], p, z', 'the adder’s sum, carry and zero', 'сумма, перенос и признак нуля'],
  ['z = S == 0'],
  ['D = A'],
  ...WAIT,
  ['load     { rO := 0; A := I1; B := I2 }'],
  ['compare  { (p, S) = A - B }', 'p is 1 when A ≥ B', 'p равен 1 при A ≥ B'],
  ['         <<GO(z; which, done)>>', 'equal numbers are the answer', 'равные числа и есть ответ'],
  ['which    <<GO(p; lessB, lessA)>>', 'lessen the greater one', 'уменьшаем большее'],
  ['lessB    { (x, B:) = -A + B }', 'x drops the carry', 'x отбрасывает перенос'],
  ['         <<GO compare>>'],
  ['lessA    { (x, A:) = A - B }'],
  ['         <<GO compare>>'],
  DONE,
];

export const MULTIPLICATION: Line[] = [
  ['', 'D = I1 × I2, without signs.', 'D = I1 × I2, числа без знака.'],
  ['I1[7..0], I2[7..0], D[15..0]'],
  READY,
  ['A[7..0]:', 'the multiplicand', 'множимое'],
  ['c:, H[7..0]:', 'the top of the sum, with its carry', 'старшая часть суммы и перенос'],
  ['L[7..0]:', 'the multiplier, pushed out by the sum', 'множитель, вытесняемый суммой'],
  ['CT[3..0]:', 'the bits that are left', 'сколько разрядов осталось'],
  ['D = (H, L)'],
  ...WAIT,
  ['load     { rO := 0; A := I1; L := I2'],
  ['           c := 0; H := 0; CT := 8 }'],
  ['count    { CT := CT - 1 }', 'a tick ahead of the test of CT', 'на такт раньше проверки CT'],
  ['         <<GO(L[0]; shift, add)>>', 'the next bit of the multiplier', 'очередной разряд множителя'],
  ['add      { (c, H) := H + A }'],
  [
    'shift    { (c, H) := (0, c, H[7..1])',
    'c, H and L move right as one',
    'c, H и L сдвигаются вправо вместе',
  ],
  ['           L := (H[0], L[7..1]) }'],
  ['         <<GO(CT == 0; count, done)>>'],
  DONE,
];

export const DIVISION: Line[] = [
  ['', 'I1 = Q × I2 + R, without signs.', 'I1 = Q × I2 + R, числа без знака.'],
  ['I1[7..0], I2[7..0]'],
  READY,
  ['Q[7..0]:', 'the dividend, pushed out by the quotient', 'делимое, вытесняемое частным'],
  ['s:, R[7..0]:', 'the remainder, in two’s complement', 'остаток в дополнительном коде'],
  ['B[7..0]:', 'the divisor', 'делитель'],
  ['CT[3..0]:, err:', 'the bits that are left; division by 0', 'счётчик разрядов; деление на 0'],
  ...WAIT,
  ['load     { rO := 0; err := 0; CT := 8'],
  ['           Q := I1; B := I2; s := 0; R := 0 }'],
  [
    '         <<GO(I2 == 0; count, zero)>>',
    'B is not yet loaded in this tick',
    'в этом такте B ещё не загружен',
  ],
  ['count    { CT := CT - 1 }'],
  [
    '         <<GO(s; subtract, add)>>',
    'a negative remainder is not restored',
    'отрицательный остаток не восстанавливаем',
  ],
  [
    'subtract { (s, R) := (R, Q[7]) - (0, B) }',
    'double it, bringing down a bit',
    'удваиваем его, снося разряд делимого',
  ],
  ['         <<GO digit>>'],
  ['add      { (s, R) := (R, Q[7]) + (0, B) }'],
  ['digit    { Q := (Q[6..0], ¬s) }', '1 if the remainder is not negative', '1, если остаток неотрицателен'],
  ['         <<GO(CT == 0; count, sign)>>'],
  ['sign     <<GO(s; done, correct)>>'],
  [
    'correct  { R := R + B } <<GO done>>',
    'only the last one is restored',
    'восстанавливаем только последний',
  ],
  ['zero     { err := 1 }'],
  DONE,
];
