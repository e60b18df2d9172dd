import { describe, expect, it } from 'vitest';
import { meet, NO_CHANNEL, runWord } from '../automata/index.ts';
import { randomMachine, tabled } from '../automata/testing/machines.ts';
import { forEachRow } from '../boolean/cube.ts';
import { vectorOf } from '../boolean/specification.ts';
import { LOCALES, plainText } from '../derivation/index.ts';
import { readPla } from '../formats/pla.ts';
import { changedBits, edgesOf } from './codes.ts';
import {
  deriveEncoding,
  deriveRaces,
  encodedPla,
  encodeStates,
  ENCODINGS,
  racesOf,
  readCodes,
  switchingOf,
  withOutputsByFrequency,
  writeCodes,
} from './index.ts';
import { fewestSwitches, placeStates } from './switching.ts';

/** From arcs such as `1-2 2-3`, each on an input of its own. */
function graph(text) {
  const arcs = text.split(' ').map((arc) => arc.split('-').map((number) => number - 1));
  return {
    input: { bits: Array.from({ length: 8 }, (_, bit) => `x${bit + 1}`) },
    output: NO_CHANNEL,
    mark: NO_CHANNEL,
    states: Array.from({ length: Math.max(...arcs.flat()) + 1 }, (_, at) => ({
      name: `a${at + 1}`,
      mark: '',
    })),
    initial: 0,
    transitions: arcs.map(([from, to], at) => ({ from, to, when: vectorOf(at, 8), output: '' })),
  };
}
const ring = (count) =>
  graph(Array.from({ length: count }, (_, at) => `${at + 1}-${((at + 1) % count) + 1}`).join(' '));
const codesOf = (machine, encoding, options = {}) => encodeStates(machine, encoding, options).codes;
const contents = (block) => [
  block.message ?? block.caption,
  ...(block.columns?.map(({ title }) => title) ?? []),
  ...(block.rows?.flatMap(({ cells }) => cells) ?? []),
];
const textOf = ({ blocks }, locale) =>
  blocks
    .flatMap(contents)
    .map((own) => plainText(own, locale))
    .join('\n');
const MACHINES = Array.from({ length: 40 }, (_, seed) =>
  randomMachine(seed, {
    states: 1 + (seed % 11),
    inputs: seed % 4,
    outputs: 2,
    marks: seed % 2,
    open: (seed % 3) * 200,
  }),
);

it.each(ENCODINGS.filter((own) => own !== 'given' && own !== 'adjacent'))(
  '%s gives distinct codes and shows them',
  (encoding) => {
    for (const machine of encoding === 'best' ? MACHINES.slice(0, 7) : MACHINES) {
      const codes = codesOf(machine, encoding);
      expect(codesOf(machine, 'given', { given: readCodes(writeCodes(machine, codes)) })).toEqual(codes);
      const sections = [deriveEncoding(machine, encoding), deriveRaces(machine, codes)];
      expect(sections[0].blocks).toContainEqual(expect.objectContaining({ kind: 'graph', codes }));
      for (const locale of LOCALES)
        expect(sections.map((own) => textOf(own, locale)).join()).not.toMatch(/undefined|NaN/);
    }
  },
);

describe('given codes', () => {
  const given = (text) => codesOf(ring(3), 'given', { given: readCodes(text) });

  it.each([
    'a1=00, a2=01, a3=11',
    'a1\t00\r\na2\t01\r\na3\t11\r\n',
    'K(a1) = 00; а2: 01; A₃ – 11.',
    'a3=11 a2=01 a1=00 a9=10',
  ])('reads %j', (text) => expect(given(text)).toEqual(['00', '01', '11']));

  it.each([
    ['a1=00', 'These 2 states have no code: a2, a3'],
    ['a1=00, a2=01, a3=01', '“a2” and “a3” have the same code'],
    ['a1=00, a2=1, a3=11', 'one length'],
    ['a1=00, a2=02', 'digits 0 and 1'],
    ['a1=00, a1=01', 'twice'],
    ['a1=00, a2', 'not a state with its code'],
  ])('refuses %j', (text, reason) => expect(() => given(text)).toThrow(reason));

  it('keeps any name', () => {
    const machine = {
      ...ring(3),
      states: ['__proto__', 'ждём "да", =', 'K(x)'].map((name) => ({ name, mark: '' })),
    };
    const codes = ['10', '00', '01'];
    expect(codesOf(machine, 'given', { given: readCodes(writeCodes(machine, codes)) })).toEqual(codes);
  });
});

it('gives frequent states and letters the fewest ones', () => {
  const machine = tabled({
    next: [
      [3, 3, 3, 3, 3],
      [2, 2, 2, 2, 1],
      [1, 1, 4, 4, 5],
    ],
    outputs: [
      [3, 3, 3, 3, 3],
      [3, 2, 2, 2, 2],
      [2, 1, 1, 4, 4],
    ],
  });
  expect(codesOf(machine, 'frequency')).toEqual(['010', '001', '000', '100', '011']);
  const { output, transitions } = withOutputsByFrequency(machine);
  expect(output.letters.map(({ code }) => code)).toEqual(['10', '01', '00', '11']);
  expect(transitions.slice(3, 6).map((row) => row.output)).toEqual(['00', '01', '10']);
  expect(textOf(deriveEncoding(machine, 'binary', { outputsByFrequency: true }), 'en')).toContain(
    'w3\n6\n00',
  );
});

describe('the switching heuristic', () => {
  const machine = graph('1-2 2-1 1-3 1-5 2-3 2-3 3-2 2-4 2-5 3-4 4-3 3-5 5-3');

  it('gives the printed codes from the printed order of pairs, and a search betters them', () => {
    const edges = edgesOf(machine, 'undirected');
    const { codes } = placeStates(
      5,
      [3, 0, 6, 7, 1, 2, 4, 5].map((at) => edges[at]),
    );
    expect(codes).toEqual(['100', '000', '001', '101', '011']);
    expect(switchingOf(machine, codes)).toEqual({ switches: 18, bound: 13 });
    expect(switchingOf(machine, fewestSwitches(machine, codes)).switches).toBe(16);
  });

  // The printed order miscounts the pairs of a2 and a5, and so takes (3, 4) before (3, 5).
  it('reaches 16 when ties are broken by the rule', () => {
    expect(codesOf(machine, 'switching')).toEqual(['100', '000', '001', '011', '101']);
    expect(textOf(deriveEncoding(machine, 'switching'), 'ru')).toContain('16/13 ≈ 1,23');
  });
});

describe('adjacent codes', () => {
  it.each([
    [ring(6), 3],
    [ring(200), 8],
    [graph('1-1'), 1],
    [graph('1-2 1-3 1-4 1-5'), 4],
    [graph('1-2 3-4 5-5'), 3],
    // Five states of one parity do not fit in three bits.
    [graph('1-2 1-3 1-4 4-5 5-6 5-7'), 4],
  ])('are found, and lengthened if need be (%#)', (machine, length) => {
    const codes = codesOf(machine, 'adjacent');
    expect([codes[0].length, new Set(codes).size]).toEqual([length, machine.states.length]);
    expect(racesOf(machine, codes)).toEqual([]);
  });

  it.each([
    ['1-2 2-3 3-4 4-5 5-6 6-2', 'a cycle of 5', [1, 2, 3, 4, 5], 5],
    ['1-2 1-3 4-1 2-5 3-5 4-5 5-6', 'lie between a1 and a5', [0, 1, 2, 3, 4], 6],
  ])('are impossible for %s, as the graph shows', (arcs, reason, states, arcCount) => {
    expect(() => codesOf(graph(arcs), 'adjacent')).toThrow(reason);
    const { marked } = deriveEncoding(graph(arcs), 'adjacent').blocks.find((block) => block.kind === 'graph');
    expect([marked.states.toSorted(), marked.arcs.length]).toEqual([states, arcCount]);
  });

  it('may be impossible though both conditions hold', () => {
    // The rungs of a ladder all change the same bit, so its first and last cannot meet in a1.
    const ladder = graph('1-2 3-4 5-6 7-8 9-10 11-1 1-3 3-5 5-7 7-9 9-11 2-4 4-6 6-8 8-10 10-1');
    expect(() => codesOf(ladder, 'adjacent')).toThrow('a complete search');
  });
});

describe('races', () => {
  const SEVEN = tabled({
    next: [
      [2, 2, 4, 4, 6, 6, 0],
      [1, 3, 3, 1, 3, 0, 0],
      [0, 5, 7, 0, 5, 0, 7],
    ],
  });

  it('are removed from the worked example in three bits', () => {
    const codes = codesOf(SEVEN, 'race-free');
    expect(codes[0]).toHaveLength(3);
    expect(racesOf(SEVEN, codes).filter(({ critical }) => critical)).toEqual([]);
  });

  it('are never critical under race-free codes', () => {
    for (const machine of MACHINES) {
      const codes = codesOf(machine, 'race-free');
      expect(racesOf(machine, codes).filter(({ critical }) => critical)).toEqual([]);
      const rows = machine.transitions.filter(({ to }) => to !== null);
      for (const a of rows)
        for (const b of rows) {
          if (
            meet(a.when, b.when) === undefined ||
            [a.from, a.to].some((own) => own === b.from || own === b.to)
          )
            continue;
          const digits = [...codes[0]].map((_, bit) =>
            [a.from, a.to, b.from, b.to].map((own) => codes[own][bit]).join(''),
          );
          expect(digits.join()).toMatch(/0011|1100/);
        }
    }
  });

  it('are critical when an intermediate code leads elsewhere', () => {
    const codes = ['00', '11', '01', '10'];
    const first = (next) => racesOf(tabled({ next: [next] }), codes)[0];
    expect(first([2, 2, 2, 2])).toMatchObject({
      bits: changedBits('00', '11'),
      through: [2, 3],
      critical: false,
    });
    expect(first([2, 2, 2, 4])).toMatchObject({ critical: true, astray: { state: 3, to: 3 } });
    // Both transitions may pass the unused code 0010.
    const [crossing] = racesOf(tabled({ next: [[2, 2, 4, 4]] }), ['0000', '0011', '0110', '1010']);
    expect(crossing).toMatchObject({ through: [], critical: true, astray: { state: 2, to: 3 } });
  });
});

it('numbers a chain in a row for a counter', () => {
  expect(codesOf(graph('1-3 3-2 2-4 4-1 3-1'), 'sequential')).toEqual(['00', '10', '01', '11']);
});

it('refuses an automaton past a limit, and says so in the derivation', () => {
  const machine = randomMachine(1, { states: 300 });
  expect(() => codesOf(machine, 'race-free')).toThrow('at most 256 states');
  expect(textOf(deriveEncoding(machine, 'race-free'), 'en')).toContain('at most 256 states');
});

it('writes a PLA that does what the automaton does', () => {
  for (const machine of MACHINES) {
    const codes = codesOf(machine, 'frequency');
    const { cubes, outputs } = readPla(encodedPla(machine, codes));
    const width = machine.input.bits.length;
    machine.states.forEach(({ mark }, initial) =>
      forEachRow('X'.repeat(width), (row) => {
        const [{ vector, to, output }] = runWord({ ...machine, initial }, [vectorOf(row, width)]);
        const active = cubes.filter(({ input }) => meet(input, vector + codes[initial]) !== undefined);
        const values = outputs.map((_, at) => +active.some((cube) => cube.output[at] === '1')).join('');
        expect(meet(values, (codes[to] ?? 'X'.repeat(codes[0].length)) + output + mark)).toBe(values);
      }),
    );
  }
});
