import { expect, it } from 'vitest';
import { randomMachine, tabled } from '../../../../core/src/automata/testing/machines.ts';
import { sheetOf } from './testing/sheet.ts';

const sheetFor = (machine, flipFlop = 'jk', wanted?) =>
  sheetOf('automaton', { kind: 'automaton', machine }, { flipFlop }, wanted);
const next = [
  [3, 4, 3, 4, 5, 6],
  [5, 6, 5, 6, 1, 2],
];
const { right, outcome } = sheetFor(
  tabled({
    next,
    outputs: [
      [1, 1, 1, 1, 1, 1],
      [1, 1, 2, 2, 1, 1],
    ],
  }),
);
const edited = (id, from, to) => right[id].text.replace(from, to);
const slipped = edited('minimal', 'a5  z2  a1', 'a5  z2  a3');
const SHORT = 'J1 = x1\nK1 = x1\nJ2 = ¬Q1 ¬x1\nK2 = x1\ny1 = Q2 x1';

it.each([
  ['reaction', { '1:state': 'А₅' }, 'correct'],
  ['reaction', { '1:output': 'w2' }, 'wrong reaction'],
  ['reaction', { '1:output': 'w2', '2:state': 'a9' }, 'unreadable'],
  ['conversion', '\tw1\tw1\tw1\tw2\n\tp\tq\tr\ts\nz1\tq\tq\tr\tr\nz2\tr\ts\tp\tp', 'correct'],
  ['conversion', edited('conversion', /b6\/w2/g, 'b6/w1'), 'wrong not-equivalent'],
  ['conversion', 'b1/w7 z1 b1', 'unreadable'],
  [
    'partitions',
    'π1: B1 = {а4, а3}, B2 = {a1,a2,a5,a6}\na1 a2; a5 a6; a3 a4\na1 a2; a5 a6; a3 a4',
    'correct',
  ],
  ['partitions', '{a1 a2 a5 a6} {a3 a4}', 'partial stopped-early'],
  ['partitions', '{a1 a2 a3 a5 a6} {a4}', 'wrong merged-states'],
  ['partitions', '{a1 a2} {a3 a4} {a5 a6}', 'wrong split-states'],
  ['partitions', '{a1 a7}', 'unreadable'],
  ['minimal', '\tА\tБ\tВ\nz₁\tБ/w₁\tБ/w₁\tВ/w₁\nz₂\tВ/w₁\tВ/w₂\tА/w₁', 'correct'],
  ['minimal', `${right.minimal.text}\nc z1 z2 c w1`, 'partial not-minimal'],
  ['minimal', slipped, 'wrong not-equivalent'],
  [
    'minimal',
    'p z1 q w1\np z2 p w1\nq z1 q w1\nq z2 p w2',
    'follows',
    { partitions: '{a1 a2 a5 a6} {a3 a4}' },
  ],
  ['minimal', 'a1 z1 a1 w1', 'wrong missed-transition'],
  ['minimal', `${right.minimal.text}\na1 z1 a1 w1`, 'wrong two-transitions'],
  ['minimal', 'a1 z3 a1 w1', 'unreadable'],
  ['codes', 'K(a1) = 100, K(a3) = 010, K(a5) = 001', 'correct'],
  ['codes', 'a1 00 a3 01 a5 01', 'wrong same-code'],
  ['codes', 'a1 00 a3 01 a5 1', 'wrong code-length'],
  ['codes', 'a1 = 02', 'unreadable'],
  ['coded-table', edited('coded-table', /z(\d)/g, (_, digit) => digit - 1), 'correct'],
  ['coded-table', edited('coded-table', /00$/, '01'), 'wrong next-code'],
  ['coded-table', edited('coded-table', /00$/, '01'), 'follows', { minimal: slipped }],
  ['coded-table', right['coded-table'].text, 'correct', { minimal: slipped }],
  ['coded-table', right['coded-table'].text, 'unfinished', { codes: '' }],
  ['coded-table', '00 z1', 'unreadable'],
  ['excitations', 'a1 z1 J2\na1 z2 J1\na3 z1 –\na3 z2 J1, К2\na5 z1 - 0 0 -\na5 z2 K1', 'correct'],
  ['excitations', edited('excitations', /(\S)(\S)(\S)(\S)$/gm, '$2$1$4$3'), 'wrong swapped-inputs'],
  ['excitations', edited('excitations', /-10-$/, '-11-'), 'wrong excitation'],
  [
    'excitations',
    edited('excitations', /-10-$/, '-11-'),
    'follows',
    { 'coded-table': edited('coded-table', /00$/, '01') },
  ],
  ['excitations', '00 z1 0?1?', 'unreadable'],
  ['equations', SHORT, 'correct'],
  ['equations', SHORT.replace('¬Q1', 'a1').replace('Q2', 'а₃').replace('y1', 'у1'), 'correct'],
  ['equations', SHORT.replace('¬Q1 ', ''), 'wrong excitation'],
  ['equations', SHORT.replace('Q2 ', ''), 'wrong output-equation'],
  ['equations', 'J1 = x1', 'unfinished'],
  ['equations', 'J1 = x7', 'unreadable'],
])('%s: %j is %s', (id, answer, expected, others?) => expect(outcome(id, answer, others)).toBe(expected));

it.each(['d', 't', 'rs', 'jk'])('accepts its own answers for random automata on %s', (flipFlop) => {
  for (let seed = 1; seed <= 4; seed++) {
    const machine = randomMachine(seed, { states: 2 + seed, outputs: 2 * (seed % 2), marks: 1 - (seed % 2) });
    expect(
      sheetFor({ ...machine, mark: { bits: machine.mark.bits.map(() => 'u1') } }, flipFlop).failing(),
    ).toEqual([]);
  }
  expect(sheetFor(tabled({ next, marks: [1, 1, 2, 2, 1, 3] }), flipFlop).failing()).toEqual([]);
});

it('refuses a partial automaton', () =>
  expect(() =>
    sheetFor(
      tabled({
        next: [
          [1, 0],
          [2, 1],
        ],
        marks: [1, 2],
      }),
    ),
  ).toThrow());
