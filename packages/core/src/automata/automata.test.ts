import { describe, expect, it } from 'vitest';
import { plainText } from '../derivation/localize.ts';
import { toMealy, toMoore, withMarksOnTransitions } from './convert.ts';
import { deriveMinimization } from './derive/minimization.ts';
import { compareBehaviour, compareMachines } from './equivalence.ts';
import { alphabet, restricted } from './machine.ts';
import { minimizeMachine } from './minimize/minimize.ts';
import { flawsOf, isWhole } from './moves.ts';
import { readWord, runWord } from './run.ts';
import { randomMachine, tabled } from './testing/machines.ts';

const seeds = (count) => Array.from({ length: count }, (_, at) => at + 1);
const NEXT = [
  [10, 12, 5, 7, 3, 7, 3, 10, 7, 1, 5, 2],
  [5, 7, 6, 11, 9, 11, 6, 4, 6, 8, 9, 8],
];
const MEALY = tabled({
  next: NEXT,
  outputs: [
    [1, 1, 2, 2, 1, 2, 1, 1, 2, 2, 2, 2],
    [2, 2, 1, 1, 2, 1, 2, 2, 1, 1, 1, 1],
  ],
});
const MOORE = tabled({ next: NEXT, marks: [1, 1, 3, 3, 3, 2, 3, 1, 2, 2, 2, 2] });

const wordsOf = (length, vectors = ['0', '1']) =>
  length ? wordsOf(length - 1, vectors).flatMap((word) => vectors.map((vector) => [...word, vector])) : [[]];
const reaction = (machine, word) =>
  runWord(machine, word)
    .map(({ output, to }) => output + machine.states[to].mark)
    .join();

describe('whole automata', () => {
  it('minimise as the 12-state examples do', () => {
    const numbers = (machine) =>
      minimizeMachine(machine).classes.map((members) => members.map((state) => state + 1));
    // The first of them never reaches a2 and a12, which the text keeps in the classes of a1 and a10.
    expect(numbers(MEALY)).toEqual([[1], [3, 4, 6, 9, 11], [5, 7], [8], [10]]);
    expect(numbers(MOORE)).toHaveLength(4);
    const { blocks } = deriveMinimization(MEALY, minimizeMachine(MEALY));
    const formulas = blocks.flatMap((block) =>
      block.kind === 'formula' ? plainText(block.formula, 'en') : [],
    );
    expect(formulas.slice(0, 2)).toEqual([
      'π1 = {B1, B2}',
      'B1 = {a1, a5, a7, a8}, B2 = {a3, a4, a6, a9, a10, a11}',
    ]);
  });

  it.each(seeds(30))('keep one state for each distinct reaction (seed %i)', (seed) => {
    const machine = randomMachine(seed, { states: 7, inputs: 1, outputs: seed % 2, marks: 1 - (seed % 2) });
    const { classes } = minimizeMachine(machine);
    const behaviour = (initial) =>
      machine.states[initial].mark + wordsOf(6).map((word) => reaction({ ...machine, initial }, word));
    expect(classes).toHaveLength(new Set(classes.flat().map(behaviour)).size);
    for (const members of classes) expect(new Set(members.map(behaviour)).size).toBe(1);
  });

  it.each(seeds(10))('react alike after conversion either way (seed %i)', (seed) => {
    const mealy = randomMachine(seed, { outputs: 2 });
    const { machine: moore } = toMoore(mealy);
    for (const word of wordsOf(3, ['00', '01', '10', '11']))
      expect(reaction(moore, word)).toBe(reaction(mealy, word));
    expect(compareMachines(mealy, moore).verdict).toBe('equal');
    expect(minimizeMachine(toMealy(moore)).classes).toHaveLength(minimizeMachine(mealy).classes.length);
  });

  it.each(seeds(20))('are told apart by a shortest word (seed %i)', (seed) => {
    const one = randomMachine(seed, { states: 4, inputs: 1 });
    const other = {
      ...one,
      transitions: one.transitions.with(-1, { ...one.transitions.at(-1), to: seed % 4 }),
    };
    const telling = seeds(7)
      .flatMap((length) => wordsOf(length))
      .filter((word) => reaction(one, word) !== reaction(other, word));
    const { word } = compareMachines(one, other);
    expect(word?.length).toBe(telling[0]?.length);
    if (word) expect(telling).toContainEqual(word);
  });
});

describe('partial automata', () => {
  /** Whether some whole automaton of two states does all that `machine` specifies. */
  const fitsTwoStates = (machine) =>
    seeds(256).some((number) => {
      const transitions = [0, 1, 2, 3].map((at) => ({
        from: at >> 1,
        when: `${at & 1}`,
        to: (number >> (2 * at)) & 1,
        output: `${(number >> (2 * at + 1)) & 1}`,
      }));
      return (
        compareBehaviour(machine, { ...machine, states: machine.states.slice(0, 2), transitions }).verdict ===
        'equal'
      );
    });

  it.each(seeds(40))('get two states exactly when two can do (seed %i)', (seed) => {
    const machine = randomMachine(seed, { states: 6, inputs: 1, open: 200 });
    const { classes, proven } = minimizeMachine(machine);
    expect(proven).toBe(true);
    expect(classes.length <= 2).toBe(fitsTwoStates(machine));
  });

  it('may need a state in two classes', () => {
    const machine = tabled({
      next: [
        [1, 3, 2],
        [2, 1, 1],
      ],
      outputs: [
        [0, 1, 2],
        [1, 1, 1],
      ],
    });
    const result = minimizeMachine(machine);
    expect(isWhole(machine)).toBe(false);
    expect(result.classes).toEqual([
      [0, 1],
      [0, 2],
    ]);
    const cover = deriveMinimization(machine, result).blocks.find(
      ({ caption }) => caption?.key === 'automata.cover',
    );
    expect(cover.rows[0].cells.map((cell) => plainText(cell, 'en'))).toEqual([
      'b1',
      '{a1, a2}',
      '{a1, a3}, {a1, a2}',
    ]);
  });
});

it('names the state and an input of an overlap and of a gap', () => {
  const transitions = [
    { from: 0, when: '1X', to: 0, output: '0' },
    { from: 0, when: 'X1', to: 1, output: '0' },
    { from: 1, when: '0X', to: 1, output: 'X' },
    { from: 1, when: 'X1', to: null, output: '1' },
  ];
  const machine = { ...restricted(randomMachine(1, { states: 2 }), [0, 1]), transitions };
  expect(flawsOf(machine).map(({ diagnostic }) => plainText(diagnostic.message, 'en'))).toEqual([
    'The conditions of the state “a1” overlap: on x1 x2 = 11 it goes both to “a1” and to “a2”.',
    'The state “a2” has no transition on x1 x2 = 10. The automaton may do anything there.',
  ]);
  expect(() => minimizeMachine(machine)).toThrow(/overlap/);
});

it('shows a mark even on inputs that have no transition', () => {
  const { transitions } = withMarksOnTransitions(tabled({ next: [[1], [0]], marks: [2] }));
  expect(transitions.map(({ when, to, output }) => [when, to, output])).toEqual([
    ['0', 0, '1'],
    ['1', null, '1'],
  ]);
});

it('reads a word with or without spaces, and says where it cannot', () => {
  const letters = alphabet(['z1', 'z10', 'z2'], 'x');
  expect(readWord(letters, 'z10z1, Z₂')).toEqual(['01', '00', '10']);
  expect(readWord({ bits: ['a', 'b'] }, '0110 11')).toEqual(['01', '10', '11']);
  expect(() => readWord(letters, 'z1 z3')).toThrow('“z3” is not an input letter');
  expect(() => readWord({ bits: ['a', 'b'] }, '011')).toThrow('“1” is not an input');
});
