import { expect, test } from 'vitest';
import { plainText } from '../derivation/index.ts';
import {
  checkChart,
  codedChart,
  legendOf,
  markChart,
  marksOf,
  MAX_VERTICES,
  readLsa,
  runChart,
  stepChart,
  transitionMatrix,
} from './index.ts';
import { chartOf, DIVISION } from './testing/charts.ts';
import { randomChart } from './testing/random-chart.ts';

const told = (chart) =>
  checkChart(chart).map(({ message, parts }) => [message.key.slice(4), ...parts].join(' '));
const changed = (id, change) => ({
  ...DIVISION,
  vertices: DIVISION.vertices.map((vertex) => (vertex.id === id ? { ...vertex, ...change } : vertex)),
});

test.each([
  ['last', { zero: 'gone' }, ['missingExit last', 'unreachable shift']],
  ['shift', { next: undefined }, ['missingExit shift']],
  ['shift', { next: 'shift' }, ['operatorLoop shift']],
  ['shift', { next: 'start' }, ['intoStart shift']],
  ['first', { condition: ' ' }, ['emptyCondition first']],
  ['first', { one: 'digit' }, ['idleCondition first', 'unreachable overflow']],
  ['overflow', { kind: 'end' }, ['several overflow end']],
  ['overflow', { id: 'digit' }, ['sameId digit']],
  ['start', { kind: 'operator', operations: [] }, ['none']],
])('a fault at %s, %o, is shown on its vertices', (id, change, faults) => {
  const chart = changed(id, change);
  expect(told(chart)).toEqual(faults);
  for (const { message } of checkChart(chart))
    for (const locale of ['en', 'ru'] as const) expect(plainText(message, locale)).not.toMatch(/[{}]/);
  expect(marksOf(chart, { model: 'mealy' })).toEqual([]);
  expect(() => markChart(chart, { model: 'moore' })).toThrow();
});

test('only the loop with no way out is blamed', () => {
  expect(told(DIVISION)).toEqual([]);
  expect(told(readLsa('Yн x1↑1 y1 ↓2 y2 y3 ω↑2 ↓1 Yк'))).toEqual(['endless v3 v4']);
});

test('charts at the limits are marked, and those past them refused', () => {
  expect(markChart(randomChart(1, MAX_VERTICES - 2), { model: 'mealy' }).marks.length).toBeGreaterThan(500);
  expect(told(randomChart(1, MAX_VERTICES))).toEqual(['tooManyVertices']);
  expect(told(randomChart(1, 1900, { outputs: 5000 }))).toContain('tooManyLabels');
});

test('codes are kept, spellings fold, and other labels take the free numbers', () => {
  const chart = chartOf(
    {
      start: { kind: 'start', next: 'a' },
      a: { kind: 'operator', operations: ['CT := 0', 'У10, y₁', ''], next: 'b' },
      b: { kind: 'condition', condition: '__proto__', one: 'c', zero: 'd' },
      c: { kind: 'condition', condition: 'Х1', one: 'c', zero: 'd' },
      d: { kind: 'operator', operations: ['ст:=0', 'Y_1'], next: 'end' },
      end: { kind: 'end' },
    },
    [{ operation: 'СТ := 0', conditions: ['X1', 'ready'] }],
  );
  expect(legendOf(chart).operations).toEqual([
    { code: 'y1', label: 'y1', vertices: ['a', 'd'] },
    { code: 'y2', label: 'CT := 0', vertices: ['a', 'd'] },
    { code: 'y10', label: 'y10', vertices: ['a'] },
  ]);
  expect(legendOf(chart).conditions.map(({ label }) => label)).toEqual(['x1', '__proto__']);
  expect(codedChart(chart).shifts).toEqual([{ operation: 'y2', conditions: ['x1'] }]);
  expect(told(chart)).toEqual(['unknownShift', 'dependent d c']);
});

test('a step goes to the next operator, waits, or says that it is stuck', () => {
  expect(stepChart(DIVISION, 'add', { x3: true })).toMatchObject({
    path: ['add', 'after', 'first', 'overflow'],
    outcome: 'operator',
    operations: ['OV := 1'],
  });
  expect(stepChart(changed('last', { zero: undefined }), 'count', {})).toMatchObject({
    to: 'last',
    outcome: 'stuck',
  });
  expect(stepChart(chartOf({}), undefined, {}).outcome).toBe('stuck');
  const steps = runChart(readLsa('Yн y1 ↓1 x1↑1 y2 Yк'), ['0', '0', '1', '0', '0']);
  expect(steps.map(({ outcome, operations }) => operations.join() || outcome)).toEqual([
    'y1',
    'waiting',
    'y2',
    'end',
  ]);
});

test('the transition functions sum the paths, and leave the waits out', () => {
  expect(transitionMatrix(readLsa('Yн x1↑1 x2↑2 ↓1 y1 ↓3 x2↑3 ↓2 Yк')).functions).toEqual([
    [['11', '0X'], ['10']],
    [[], ['X1']],
  ]);
});
