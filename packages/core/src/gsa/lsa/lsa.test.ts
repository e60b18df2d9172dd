import { expect, test } from 'vitest';
import { plainText } from '../../derivation/index.ts';
import { compareCharts, looksLikeLsa, marksOf, readLsa, writeLsa } from '../index.ts';
import { randomChart } from '../testing/random-chart.ts';

const PLAIN = 'Yн ↓1 x1↑1 (y1 y2) x2↑2 y3 ω↑3 ↓2 () ↓3 Yк';

test.each([
  PLAIN,
  `Вариант 5\n# ↑ is “if not”\n${PLAIN} // the end`,
  'b↓7X1↑7(Y2Y1)X2↑8Y3↑9↓8()↓9e',
  '\ufeffУН ↓¹ х₁↑¹ (у₁, у₂)\r\n Х₂ ↑² у₃ W↑³ ↓² ( ) ↓³ Уₖ.',
  'Y_b ↓^1 x_{1}↑^{1} (y_1; y_02) x_2↑ 2 y3 Y_e ↓2 () Y_e',
  'А0 w↑5 ↓4 () ω↑3 ↓5 ↓1 x1↑1 (y1 y2) x2↑4 y3 ↓3 Ак',
])('reads %s', (text) => {
  expect(looksLikeLsa(text)).toBe(true);
  expect(writeLsa(readLsa(text))).toBe(PLAIN);
});

test.each(['', 'y0 = x1 ↓ x2', 'B = x1', '.i 2\n.o 1', 'b', 'a0 a1 f\n0 0 1'])(
  'does not take “%s” for an LSA',
  (text) => {
    expect(looksLikeLsa(text)).toBe(false);
  },
);

test.each([
  ['', 'noStart 1:1'],
  ['y1 Yк', 'noStart 1:1'],
  ['Yн y1', 'noEnd 1:4'],
  ['Yн x1↑1 Yк ↓1', 'noEnd 1:12'],
  ['Yн\n x1↑4 Yк', 'noLabel 2:4'],
  ['Yн ↓1 y1\n↓1 Yк', 'labelTwice 2:1'],
  ['Yн x1 y1 Yк', 'noArrow 1:4'],
  ['Yн x1↑ y1 Yк', 'noNumber 1:6'],
  ['Yн y1↑1↑1 ↓1 Yк', 'strayArrow 1:8'],
  ['Yн (y1 Yк', 'inBrackets 1:8'],
  ['Yн (y1', 'openBracket 1:4'],
  ['Yн y1) Yк', 'strayBracket 1:6'],
  ['Yн Yн Yк', 'secondStart 1:4'],
  ['Yн z1 Yк', 'unknown 1:4'],
  ['Yн ↓1 ω↑1 Yк', 'jumpLoop 1:7'],
])('refuses “%s” at its place', (text, fault) => {
  expect.assertions(2);
  try {
    readLsa(text);
  } catch ({ diagnostics: [{ message, place }] }) {
    expect(`${message.key} ${place.line}:${place.column}`).toBe(`lsa.${fault}`);
    expect(plainText(message, 'ru')).toMatch(/[а-я]/);
  }
});

test('refuses a text past the limits', () => {
  expect(() => readLsa(`B ${'y1 '.repeat(2000)}E`)).toThrow(/at most 2,000 vertices/);
  expect(() => readLsa(' '.repeat(300_000))).toThrow(/at most 200,000 characters/);
});

test('marks are written at entrances and beside vertices', () => {
  const chart = readLsa('B y1 ↓5 x1↑5 E');
  expect(writeLsa(chart, marksOf(chart, { model: 'mealy' }))).toBe('Yн [a1] y1 ↓1 [a2] x1↑1 [a1] Yк');
  expect(writeLsa(chart, marksOf(chart, { model: 'moore' }))).toBe('Yн[a1] y1[a2] ↓1 x1↑1 Yк[a1]');
});

test('a written chart reads back as itself', () => {
  for (let seed = 0; seed < 60; seed++) {
    const chart = randomChart(seed, seed % 20);
    const read = readLsa(writeLsa(chart));
    expect(writeLsa(read)).toBe(writeLsa(chart));
    expect(read.vertices).toHaveLength(chart.vertices.length);
    expect(compareCharts(chart, read)).toEqual({ equivalent: true });
  }
});
