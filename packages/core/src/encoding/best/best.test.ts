import { expect, it } from 'vitest';
import { codeLength } from '../../automata/machine.ts';
import { randomMachine, tabled } from '../../automata/testing/machines.ts';
import { readKiss } from '../../automaton-files/read-kiss.ts';
import { checkCover, minimizeCubes } from '../../cubes/index.ts';
import { plainText } from '../../derivation/index.ts';
import { readPla } from '../../formats/pla.ts';
import { Random } from '../../search/random.ts';
import { intersect, written } from '../codes.ts';
import { deriveEncoding, encodedPla, encodeStates, withOutputsByFrequency } from '../index.ts';
import { codedProblem, tableOf } from '../table.ts';
import { affinities } from './affinity.ts';
import { embed } from './embed.ts';
import { searchCodes } from './search.ts';
import { faceConstraints, faceOf, symbolicCover } from './symbolic.ts';

const kiss = (rows) => readKiss(`.i 1\n.o 1\n${rows.join('\n')}\n`).machine;
const termsOf = (machine, encoding) => {
  const { codes, terms } = encodeStates(machine, encoding);
  return readPla(encodedPla(machine, codes, terms)).cubes.length;
};

it('joins the states that go the same way into one symbolic term and one constraint', () => {
  const table = tableOf(kiss(['0 a b 1', '0 b c 0', '0 c b 1', '1 a a 0', '1 b b 0', '1 c c 0']));
  const terms = symbolicCover(table);
  expect(terms).toContainEqual({ when: '0', states: [0, 2], barred: [1], to: 1, output: '1' });
  expect(faceConstraints(terms)).toEqual([{ states: [0, 2], barred: [1], weight: 1 }]);
});

it('embeds constraints that can all be met', () => {
  const all = [0, 1, 2, 3, 4, 5, 6, 7];
  const groups = [
    [0, 3, 5, 6],
    [0, 7],
    [1, 2, 3, 5],
    [2, 4],
  ];
  const constraints = groups.map((states) => ({
    states,
    barred: all.filter((own) => !states.includes(own)),
    weight: 1,
  }));
  const links = affinities({ states: 8, inputs: 0, outputs: 0, rows: [] }, 0);
  const codes = written(embed(constraints, links, 200_000, new Random(1)));
  for (const states of groups)
    expect(all.filter((own) => intersect(faceOf(states, codes), codes[own]))).toEqual(states);
});

it('keeps the cover right through every mending, across words of inputs and outputs', () => {
  for (let seed = 0; seed < 30; seed++) {
    const shape = {
      states: 1 + (seed % 13),
      inputs: seed % 5,
      outputs: seed % 7 ? seed % 3 : 40,
      marks: seed % 2,
      open: (seed % 3) * 200,
    };
    const narrow = tableOf(randomMachine(seed, shape));
    const pad = seed % 4 ? 0 : 14;
    const rows = narrow.rows
      .map((row) => ({ ...row, when: 'X'.repeat(pad) + row.when }))
      .sort((a, b) => a.from - b.from);
    const table = { ...narrow, inputs: narrow.inputs + pad, rows };
    const codes = [...Array(shape.states).keys()];
    const start = { codes, cover: minimizeCubes(codedProblem(table, written(codes)), { effort: 0 }) };
    const found = searchCodes(table, start, 60_000, new Random(seed));
    expect(new Set(found.codes).size).toBe(shape.states);
    expect(
      checkCover(codedProblem(table, written(found.codes)), found.cover),
      `seed ${seed}`,
    ).toBeUndefined();
  }
});

it('finds the shift register behind shuffled states', () => {
  const rows = [5, 0, 3, 6, 1, 7, 2, 4].flatMap((state) =>
    [0, 1].map((bit) => `${bit} s${state} s${(state >> 1) + 4 * bit} ${state & 1}`),
  );
  expect(termsOf(kiss(rows), 'best')).toBe(4);
  expect(termsOf(kiss(rows), 'binary')).toBeGreaterThan(4);
});

it('gives the same codes of the least length again, whatever was asked between', () => {
  const [first, second] = [1, 2].map((seed) => randomMachine(seed, { states: 5, inputs: 1 }));
  const { codes } = encodeStates(first, 'best');
  expect(codes.map(({ length }) => length)).toEqual(Array(5).fill(codeLength(5)));
  encodeStates(first, 'best').codes.reverse();
  expect(encodeStates(first, 'best').codes).toEqual(codes);
  encodeStates(second, 'best');
  expect(encodeStates(first, 'best').codes).toEqual(codes);
});

it('derives the codes that it gives, also when the output letters are recoded', () => {
  const machine = tabled({
    next: [
      [2, 3, 4, 5, 1],
      [3, 1, 1, 2, 4],
    ],
    outputs: [
      [3, 3, 2, 3, 1],
      [2, 3, 3, 2, 3],
    ],
  });
  const { codes, terms } = encodeStates(withOutputsByFrequency(machine), 'best');
  const { blocks } = deriveEncoding(machine, 'best', { outputsByFrequency: true });
  expect(blocks).toContainEqual(expect.objectContaining({ kind: 'graph', codes }));
  expect(blocks.map(({ message }) => message && plainText(message, 'ru')).join()).toContain(
    `Число конъюнкций: ${terms.length}.`,
  );
});

it('refuses a large or contradictory automaton, and never writes terms that are wrong', () => {
  expect(() => encodeStates(randomMachine(1, { states: 257 }), 'best')).toThrow('at most 256 states');
  expect(() => encodeStates(randomMachine(1, { states: 100, outputs: 400 }), 'best')).toThrow(
    'at most 30,000',
  );
  const machine = randomMachine(1, { inputs: 1 });
  const [row] = machine.transitions;
  const transitions = [...machine.transitions, { ...row, to: (row.to + 1) % 5 }];
  expect(() => encodeStates({ ...machine, transitions }, 'best')).toThrow(
    expect.objectContaining({ diagnostics: expect.any(Array) }),
  );
  const { codes, terms } = encodeStates(machine, 'best');
  expect(() => encodedPla(machine, codes, terms.slice(1))).toThrow('a cover is wrong');
});

it('writes a table that is too large to minimise as it stands', () => {
  const machine = randomMachine(1, { states: 1200, inputs: 0, outputs: 500 });
  const { codes } = encodeStates(machine, 'binary');
  expect(encodedPla(machine, codes).match(/^[01-]+(?= )/gm)).toEqual(codes);
});
