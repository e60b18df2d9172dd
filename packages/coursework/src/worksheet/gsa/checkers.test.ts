import { expect, it } from 'vitest';
import { chartOf } from '../../../../core/src/gsa/testing/charts.ts';
import { randomChart } from '../../../../core/src/gsa/testing/random-chart.ts';
import { sheetOf } from '../automaton/testing/sheet.ts';

const sheetFor = (chart, flipFlop = 'd', wanted?) =>
  sheetOf('gsa', { kind: 'gsa', chart }, { flipFlop }, wanted);
const chart = chartOf({
  start: { kind: 'start', next: 'first' },
  first: { kind: 'operator', operations: ['y1'], next: 'wait' },
  wait: { kind: 'condition', condition: 'x1', one: 'second', zero: 'wait' },
  second: { kind: 'operator', operations: ['y2'], next: 'third' },
  third: { kind: 'operator', operations: ['y1', 'y3'], next: 'end' },
  end: { kind: 'end' },
});
const { outcome } = sheetFor(chart);
const MEALY = 'a1 1 a2 y1\na2 ¬x1 a2 –\na2 x1 a3 y2\na3 1 a1 y1, y3';
const JOINED = 'a1 1 a2 y1\na2 ¬x1 a2 –\na2 x1 a1 y1 y2 y3';
const WAITING = 'b0/– 1 b1\nb1/y1 x1 b2\nb1 ¬x1 w\nw/– ¬x1 w\nw x1 b2\nb2/y2 1 b3\nb3/y1y3 1 b0';

it.each([
  ['mealy-marks', { first: 's0', end: 'S₀', wait: 's7', third: 'б1' }, 'correct'],
  ['mealy-marks', { second: 'a4' }, 'wrong extra-mark'],
  ['mealy-marks', { third: '' }, 'wrong missed-mark'],
  ['mealy-marks', { third: 'a2' }, 'wrong same-mark'],
  ['mealy-marks', { end: 'a4' }, 'wrong end-mark'],
  ['mealy-marks', { end: 'x1' }, 'unreadable'],
  ['moore-marks', { wait: 'a9' }, 'correct'],
  ['mealy-table', 'а₂\tа₂\t¬х₁\t—\n\tx1\ta3\tу₂\na3\ta1\t1\ty1y3\na1 → a2 1 y1', 'correct'],
  ['mealy-table', JOINED, 'wrong not-equivalent'],
  ['mealy-table', JOINED, 'follows', { 'mealy-marks': { third: '' } }],
  ['mealy-table', MEALY.replace('a2 ¬x1 a2 –\n', ''), 'wrong missed-transition'],
  ['mealy-table', 'a1 x9 a2 y1', 'unreadable'],
  ['moore-table', WAITING, 'correct'],
  ['mealy-codes', 'a1 11\na2 00\na3 10', 'correct'],
  ['mealy-excitations', 'a1 1 D2\na2 ¬x1 01\na2 x1 1 0\na3 1 –', 'correct'],
  ['mealy-excitations', 'a1 1 01\na2 ¬x1 00\na2 x1 11\na3 1 10', 'wrong other-flip-flop'],
  ['mealy-equations', 'D1 = a2 x1\nD2 = a1 ∨ a2 ¬x1\ny1 = ¬Q2\ny2 = D1\ny3 = Q1', 'correct'],
])('%s: %j is %s', (id, answer, expected, others?) => expect(outcome(id, answer, others)).toBe(expected));

it('tells the state s1 from the signal S1', () => {
  const others = { 'mealy-table': MEALY.replaceAll('a', 's'), 'mealy-codes': 's1 00 s2 01 s3 10' };
  const equations = 'R1 = s3\nS1 = s2 x1\nR2 = S1\nS2 = s1\ny1 = s1 ∨ s3\ny2 = S1\ny3 = s3';
  expect(sheetFor(chart, 'rs').outcome('mealy-equations', equations, others)).toBe('correct');
});

it.each(['d', 't', 'rs', 'jk'])('accepts its own answers for random charts on %s', (flipFlop) => {
  for (let seed = 1; seed <= 3; seed++)
    expect(sheetFor(randomChart(seed * flipFlop.charCodeAt(0), 9), flipFlop).failing()).toEqual([]);
});

it('encodes the marked states when no table is set', () =>
  expect(sheetFor(chart, 'd', ['moore-marks', 'moore-codes', 'moore-equations']).failing()).toEqual([]));

it('codes the states in the order of the table when no codes are set', () =>
  expect(sheetFor(randomChart(100, 9), 'd', ['moore-table', 'moore-excitations']).failing()).toEqual([]));
