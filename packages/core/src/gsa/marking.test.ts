import { expect, test } from 'vitest';
import { isWhole, meet, runWord } from '../automata/index.ts';
import { Simulator } from '../circuit/index.ts';
import { plainText } from '../derivation/index.ts';
import { Random } from '../search/random.ts';
import { proveCircuit, synthesizeStructure } from '../structure/index.ts';
import {
  checkChart,
  dependencesOf,
  deriveChart,
  deriveMarking,
  markChart,
  marksOf,
  readLsa,
  runChart,
} from './index.ts';
import { DIVISION, reconvergingChain } from './testing/charts.ts';
import { randomChart } from './testing/random-chart.ts';

const ones = (bits, value) => bits.filter((_, at) => value[at] === '1');
const rowsOf = ({ states, transitions, output }) =>
  transitions.map((row) =>
    [states[row.from].name, states[row.to].name, row.when, ...ones(output.bits, row.output)].join(' '),
  );
const randomWord = (random, width) =>
  Array.from({ length: 30 }, () => Array.from({ length: width }, () => random.below(2)).join(''));
const binaryCodes = ({ states }) =>
  states.map((_, at) => at.toString(2).padStart((states.length - 1).toString(2).length, '0'));

test('the division algorithm has the Mealy automaton of the textbook', () => {
  const { machine, marks } = markChart(DIVISION, { model: 'mealy' });
  expect(marks.map(({ vertex }) => vertex).join(' ')).toBe('signs end clear before after count last');
  expect(rowsOf(machine)).toEqual([
    'a1 a2 0XXX y1',
    'a1 a3 1XXX y2 y3 y4 y5',
    'a2 a3 XXXX y2 y3 y4 y5',
    'a3 a4 X1XX y6',
    'a3 a4 X0XX y7',
    'a4 a1 X01X y12',
    'a4 a5 X00X y8',
    'a4 a6 X1XX y9',
    'a5 a6 XXXX y9',
    'a6 a1 XXX1',
    'a6 a3 XXX0 y10 y11',
  ]);
});

test('and its Moore automaton', () => {
  const { states, mark, transitions } = markChart(DIVISION, { model: 'moore' }).machine;
  expect(states.map((state) => ones(mark.bits, state.mark).join('')).join(' ')).toBe(
    ' y1 y2y3y4y5 y7 y6 y8 y9 y10y11 y12',
  );
  expect(transitions).toHaveLength(17);
});

test('a repeated condition is written once, and a contradictory path is dropped', () => {
  const { machine } = markChart(readLsa('B x1↑1 x1↑2 y1 E ↓2 y2 E ↓1 E'), { model: 'mealy' });
  expect(rowsOf(machine)).toEqual(['a1 a1 1 y1', 'a1 a1 0']);
});

test('a Moore automaton waits in its state, or in an empty one', () => {
  const chart = readLsa('B ↓1 x1↑1 y1 ↓2 x2↑2 E');
  expect(rowsOf(markChart(chart, { model: 'moore' }).machine)).toEqual([
    'a1 a1 0X',
    'a1 a2 1X',
    'a2 a1 X1',
    'a2 a2 X0',
  ]);
  const { machine, marks } = markChart(chart, { model: 'moore', waiting: 'empty' });
  const state = machine.states.findIndex(({ mark }) => mark === '1');
  expect(runWord(machine, ['00', '10', '00', '00', '01']).map(({ to }) => to)).toEqual([
    0,
    state,
    3 - state,
    3 - state,
    0,
  ]);
  expect(marks).toContainEqual({ vertex: 'v3', name: 'a3', at: 'entrance' });
});

test('a chain of reconverging conditions has a short table with nodes, and no flat one', () => {
  const chart = reconvergingChain(100);
  const { machine, withNodes } = markChart(chart, { model: 'mealy' });
  expect(machine).toBeUndefined();
  expect(withNodes.paths.length).toBeLessThan(2 * chart.vertices.length);
  expect(marksOf(chart, { model: 'mealy', nodes: true }).filter(({ isNode }) => isNode)).toHaveLength(199);
});

const SHIFTED = { ...DIVISION, shifts: [{ operation: 'S := S + Z', conditions: ['sign S = 1', 'CT = n'] }] };

test('a failure of independence is shown, and each remedy is applied', () => {
  const parts = ['add', 'before'];
  expect(dependencesOf(SHIFTED)).toEqual([{ operation: 'y6', condition: 'x2', parts }]);
  expect(checkChart(SHIFTED)).toMatchObject([{ severity: 'warning', parts }]);
  expect(checkChart(SHIFTED, { model: 'moore' })).toEqual([]);
  expect(markChart(SHIFTED, { model: 'mealy', remedy: 'latch' }).latched).toEqual(['x2']);
  expect(markChart(SHIFTED, { model: 'mealy', remedy: 'moore' }).model).toBe('moore');
  expect(markChart(DIVISION, { model: 'mealy', remedy: 'moore' }).model).toBe('mealy');
  const { machine } = markChart(SHIFTED, { model: 'mealy', remedy: 'states' });
  expect(rowsOf(machine).slice(3, 6)).toEqual(['a3 a4 X1XX', 'a3 a5 X0XX y7', 'a4 a5 XXXX y6']);
});

test('every derivation reads in both languages', () => {
  const sentences = (value) =>
    value?.templates
      ? [value]
      : typeof value === 'object' && value
        ? Object.values(value).flatMap(sentences)
        : [];
  for (const chart of [SHIFTED, randomChart(3, 40), reconvergingChain(60), readLsa('BE')]) {
    const sections = [
      deriveChart(chart),
      ...([undefined, 'latch', 'states', 'moore'] as const).map((remedy) =>
        deriveMarking(chart, {
          model: remedy === 'moore' && chart !== SHIFTED ? 'moore' : 'mealy',
          remedy,
          waiting: 'empty',
        }),
      ),
    ];
    for (const message of sentences(sections))
      for (const locale of ['en', 'ru'] as const)
        expect(plainText(message, locale)).not.toMatch(/[{}]|undefined/);
  }
  const blocks = deriveMarking(DIVISION, { model: 'mealy' }).flatMap((section) => section.blocks);
  expect(blocks.map(({ kind }) => kind).filter((kind) => kind !== 'message')).toEqual([
    'flowchart',
    'table',
    'table',
    'graph',
  ]);
});

/** Mealy's last operator leads straight to the first state, so that end takes no tick. */
const stepsOf = (chart, word, model) =>
  runChart(chart, word).filter(
    ({ outcome, path }) => model === 'moore' || outcome !== 'end' || path.length > 2,
  );

function throughNodes({ states, paths }, state, vector) {
  for (let place = state; ;) {
    const taken = paths.filter(({ from, when }) => from === place && meet(when, vector) !== undefined);
    if (taken.length !== 1) return undefined;
    const [{ to, output }] = taken;
    if (to === 'stay' || to < states.length) return { to: to === 'stay' ? state : to, output };
    if (to <= place) return undefined;
    place = to;
  }
}

test('random charts run beside their automata and their tables with nodes', () => {
  let waits = 0;
  for (let seed = 0; seed < 150; seed++) {
    const chart = randomChart(seed, 4 + (seed % 20), { conditions: seed % 2 ? 800 : 500 });
    for (const model of ['mealy', 'moore'] as const) {
      const { machine, withNodes } = markChart(chart, { model });
      expect(isWhole(machine)).toBe(true);
      const word = randomWord(new Random(seed), machine.input.bits.length);
      const ticks = runWord(machine, word);
      expect(ticks.map(({ from, vector }) => throughNodes(withNodes, from, vector))).toEqual(
        ticks.map(({ to, output }) => ({ to, output })),
      );
      stepsOf(chart, word, model).forEach(({ outcome, operations }, at) => {
        const { from, to, output } = ticks[at];
        const issued = ones([...machine.output.bits, ...machine.mark.bits], output + machine.states[to].mark);
        if (outcome !== 'operator') expect(to).toBe(outcome === 'end' ? 0 : from);
        if (outcome === 'waiting') waits++;
        if (outcome !== 'waiting' || model === 'mealy') expect(issued).toEqual(operations.toSorted());
      });
    }
  }
  expect(waits).toBeGreaterThan(100);
});

test('added states change when operators are issued, and never which', () => {
  const shifts = ['y1', 'y2'].map((operation) => ({ operation, conditions: ['x1', 'x2'] }));
  for (let seed = 0; seed < 80; seed++) {
    const chart = { ...randomChart(seed, 14), shifts };
    const [extra, empty] = [
      markChart(chart, { model: 'mealy', remedy: 'states' }).machine,
      markChart(chart, { model: 'moore', waiting: 'empty' }).machine,
    ];
    for (const { when, output } of extra.transitions)
      if (ones(extra.output.bits, output).some((code) => /y[12]/.test(code)))
        expect(extra.input.bits.filter((code, at) => when[at] !== 'X' && /x[12]/.test(code))).toEqual([]);
    const held = Array(60).fill(randomWord(new Random(seed), extra.input.bits.length)[0]);
    const wanted = runChart(chart, held.slice(0, 10)).flatMap(({ operations }) => operations.toSorted());
    for (const machine of [extra, empty]) {
      const issued = runWord(machine, held).flatMap(({ to, output }) =>
        ones(extra.output.bits, output + machine.states[to].mark),
      );
      expect(issued.slice(0, wanted.length)).toEqual(wanted);
    }
  }
});

const NEXT = {
  d: (_, d) => d,
  t: (own, t) => own ^ t,
  rs: (own, r, s) => s | (own & ~r),
  jk: (own, j, k) => (j & ~own) | (own & ~k),
};

test.each(['d', 't', 'rs', 'jk'] as const)(
  'random charts run beside their circuits on %s flip-flops',
  (flipFlop) => {
    for (let seed = 0; seed < 16; seed++) {
      const chart = seed ? randomChart(100 * flipFlop.charCodeAt(0) + seed, seed + 1) : readLsa('BE');
      const model = seed % 2 ? 'moore' : 'mealy';
      const { machine, withNodes } = markChart(chart, { model });
      const options = { codes: binaryCodes(machine), flipFlop };
      const word = randomWord(new Random(seed), machine.input.bits.length);
      for (const { result } of [
        synthesizeStructure(machine, { ...options, withNodes }),
        synthesizeStructure(withNodes, { ...options, savings: ['completed'] }),
      ]) {
        const { flipFlops, outputs } = result.circuit;
        expect(proveCircuit(result.circuit, withNodes).verdict).toBe('equal');
        const simulator = new Simulator(result.circuit);
        const read = (signal) => simulator.read(signal) & 1;
        let memory = flipFlops.map(({ initial }) => Number(initial));
        let held = [];
        stepsOf(chart, word, model).forEach(({ outcome, operations }, at) => {
          simulator.run([...[...word[at]].map(Number), ...memory]);
          if (model === 'mealy' || outcome !== 'waiting') held = operations.toSorted();
          memory = flipFlops.map(({ inputs }, bit) =>
            NEXT[flipFlop](memory[bit], ...(inputs.map(read) as [number, number])),
          );
          if (model === 'moore') simulator.run([...[...word[at]].map(Number), ...memory]);
          expect(outputs.filter(({ signal }) => read(signal)).map(({ name }) => name)).toEqual(held);
        });
      }
    }
  },
);
