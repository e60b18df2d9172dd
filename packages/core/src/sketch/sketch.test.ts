import { expect, test } from 'vitest';
import { randomMachine, tabled } from '../automata/testing/machines.ts';
import { plainText } from '../derivation/index.ts';
import {
  cellEdit,
  conditionOf,
  DEFAULT_SETTINGS,
  letterTable,
  machineOf,
  nextStateName,
  readSketch,
  sketchOf,
} from './index.ts';

/** Arcs are `[from, to, condition, output]` between the states a, b and c, which are their own ids. */
const drawn = (settings, arcs, names = ['a', 'b']) => ({
  settings: { ...DEFAULT_SETTINGS, initial: 'a', ...settings },
  states: names.map((name, at) => ({ id: 'abc'[at], name, mark: '', x: 0, y: 0 })),
  arcs: arcs.map(([from, to, condition, output = ''], at) => ({ id: `t${at}`, from, to, condition, output })),
});
const rowsOf = (sketch) =>
  machineOf(sketch).transitions.map(({ from, when, to, output }) => `${from} ${when} ${to} ${output}`);
const faultsOf = (sketch) => readSketch(sketch).diagnostics.map(({ message, parts }) => [message.key, parts]);

test('a machine comes back from its sketch', () => {
  for (let seed = 0; seed < 60; seed++) {
    const shape = { inputs: seed % 4, outputs: seed % 3, marks: seed % 2, open: seed % 5 ? 200 : 0 };
    const machine = randomMachine(seed, shape);
    expect(machineOf(sketchOf(machine))).toEqual(machine);
    const odd = { ...machine, input: { bits: machine.input.bits.map((name) => `${name}<0>`) } };
    expect(machineOf(sketchOf(odd))).toEqual(odd);
  }
  const abstract = tabled({
    next: [
      [2, 0],
      [2, 1],
      [2, 2],
    ],
    outputs: [
      [1, 0],
      [2, 3],
      [1, 1],
    ],
    marks: [1, 2],
  });
  expect(machineOf(sketchOf(abstract))).toEqual(abstract);
});

test('conditions over bits are formulas, cubes, always and else', () => {
  const sketch = drawn({ over: 'bits' }, [
    ['a', 'b', 'х₁¬x2', 'y2y1'],
    ['a', 'a', '01', '-1'],
    ['a', 'a', 'иначе', '–'],
    ['b', 'a', '', '*'],
  ]);
  expect(rowsOf(sketch)).toEqual(['0 10 1 11', '0 01 0 X1', '0 00 0 00', '0 11 0 00', '1 XX 0 XX']);
  expect(readSketch(sketch).arcIds).toEqual(['t0', 't1', 't2', 't2', 't3']);
  expect(
    rowsOf(
      drawn({ over: 'bits' }, [
        ['a', 'b', '1', '1'],
        ['a', 'a', '0', '0'],
      ]),
    ),
  ).toEqual(['0 1 1 1', '0 0 0 0']);
  expect(machineOf(drawn({ over: 'bits' }, [['a', 'b', 'x10vx2 v ready']])).input.bits).toEqual([
    'ready',
    'x2',
    'x10',
  ]);
  expect(plainText(conditionOf({ over: 'bits', inputs: [] }, '!x1 & x2'), 'en')).toBe('¬x1x2');
});

test('an overlap and a gap name the state, an input and the arcs', () => {
  const sketch = drawn({ over: 'bits' }, [
    ['a', 'b', 'x1'],
    ['a', 'a', 'x2'],
    ['b', 'a', 'x1'],
  ]);
  const { machine, diagnostics } = readSketch(sketch);
  expect(machine).toBeUndefined();
  expect(diagnostics.map(({ parts }) => parts)).toEqual([['a', 't0', 't1'], ['b']]);
  expect(plainText(diagnostics[0].message, 'en')).toMatch(/“a” overlap: on x1 x2 = 11/);
});

test('what is unfinished is pointed out', () => {
  expect(faultsOf(drawn({}, [], []))).toEqual([['sketch.noStates', undefined]]);
  expect(
    faultsOf(
      drawn(
        { initial: null },
        [
          ['a', 'b', ''],
          ['b', 'a', 'z1', 'w1 w2'],
        ],
        ['q', 'q'],
      ),
    ),
  ).toEqual([
    ['sketch.repeatedName', ['a', 'b']],
    ['sketch.noInitial', []],
    ['sketch.onArc', ['t0']],
    ['sketch.onArc', ['t1']],
  ]);
  expect(
    faultsOf(
      drawn({}, [
        ['a', 'a', 'z1'],
        ['b', 'a', 'z1'],
      ]),
    ),
  ).toEqual([['sketch.unreachable', ['b']]]);
  expect(faultsOf(drawn({ over: 'bits' }, [['a', 'b', 'x1 ∨']]))).toEqual([['sketch.onArc', ['t0']]]);
  expect(faultsOf(drawn({ over: 'bits' }, [['a', 'a', 'p ∨ ¬p', 'p']], ['a']))).toEqual([
    ['sketch.repeatedSignal', []],
  ]);
});

test('setting a cell parts its letter from the others of the arc', () => {
  const sketch = drawn({}, [
    ['a', 'b', 'z1, z2', 'w1'],
    ['b', 'a', 'else'],
  ]);
  expect(letterTable(sketch).cell('b', 'z2')).toEqual({ to: 'a', output: '', arcs: ['t1'] });
  expect(cellEdit(sketch, 'a', 'z2', { to: 'a' })).toMatchObject({
    put: [
      { id: 't0', condition: 'z1', to: 'b' },
      { condition: 'z2', to: 'a', output: 'w1' },
    ],
    remove: [],
  });
  expect(cellEdit(drawn({}, [['a', 'b', 'z1']]), 'a', 'z1', { to: null })).toEqual({
    put: [],
    remove: ['t0'],
  });
  expect(nextStateName({ states: [{ name: 's3' }, { name: 's2' }] })).toBe('s4');
});
