import { expect, it } from 'vitest';
import { plaOfTables, readPla, tablesOfPla } from '../formats/index.ts';
import { Budget, Random } from '../search/index.ts';
import { Expander } from './expand.ts';
import { ExpanderWithin } from './expand-within.ts';
import { checkCover, complementOf, minimizeCubes, minimizePla, plaOfCover, problemOfPla } from './index.ts';
import { randomPla } from './testing/plas.ts';

const TYPES = ['f', 'fd', 'fr', 'fdr'];
const small = (seed, type = TYPES[seed % 4]) =>
  randomPla(seed, {
    inputs: 1 + (seed % 7),
    outputs: 1 + (seed % 5),
    cubes: seed % 23,
    literals: 1 + (seed % 5),
    type,
  });
const tablesOf = (pla) => tablesOfPla(pla).outputs.map(({ table }) => table);
const agrees = (wanted, found) =>
  wanted.every((table, at) => [...table].every((value, row) => value === 'd' || value === found[at][row]));

it('gives covers that agree with the truth table, for every type', () => {
  for (let seed = 0; seed < 400; seed++) {
    const pla = small(seed);
    expect(agrees(tablesOf(pla), tablesOf(minimizePla(pla, { effort: seed % 3 }).pla)), `seed ${seed}`).toBe(
      true,
    );
  }
});

it('gives a right cover wherever its steps end', () => {
  for (let seed = 0; seed < 300; seed++) {
    const pla = small(seed);
    const cover = minimizeCubes(problemOfPla(pla), { mostSteps: 20 * seed });
    expect(agrees(tablesOf(pla), tablesOf(plaOfCover(cover, pla))), `seed ${seed}`).toBe(true);
  }
});

it('finds a fault exactly where the truth table has one', () => {
  let faults = 0;
  for (let seed = 0; seed < 300; seed++) {
    const pla = small(seed);
    const problem = problemOfPla(pla);
    const cover = minimizeCubes(problem, { effort: 0 });
    if (cover.count) cover.data[seed % 2 ? 0 : 1] &= cover.data[seed % 2 ? 0 : 1] - 1;
    const [wanted, found] = [tablesOf(pla), tablesOf(plaOfCover(cover, pla))];
    const fault = checkCover(problem, cover);
    expect(!fault).toBe(agrees(wanted, found));
    if (fault && ++faults)
      expect(['01', '10']).toContain(
        [wanted, found].map((tables) => tables[fault.output][parseInt(fault.vector, 2)]).join(''),
      );
  }
  expect(faults).toBeGreaterThan(100);
});

it('complements a cover', () => {
  for (let seed = 0; seed < 100; seed++) {
    const pla = small(seed, 'f');
    const zeros = plaOfCover(complementOf(problemOfPla(pla).on, new Budget(1e6)), pla);
    expect(tablesOf(zeros)).toEqual(tablesOf(pla).map((table) => table.replace(/./g, (value) => 1 - value)));
  }
});

it('reaches the known minima of an adder and a multiplier from their rows', () => {
  const cubesOf = (bits, outputs, value) => {
    const tableOf = (bit) =>
      Array.from({ length: 4 ** bits }, (_, row) => (value(row >> bits, row % 2 ** bits) >> bit) & 1).join(
        '',
      );
    const names = (count, stem) => Array.from({ length: count }, (_, at) => stem + at);
    return minimizePla(
      plaOfTables({
        inputs: names(2 * bits, 'x'),
        outputs: names(outputs, 'f').map((name, bit) => ({ name, table: tableOf(bit) })),
      }),
    ).cubes;
  };
  expect([cubesOf(4, 5, (a, b) => a + b), cubesOf(2, 4, (a, b) => a * b)]).toEqual([75, 7]);
});

it('works across words of inputs and of outputs', () => {
  for (const type of TYPES) {
    const pla = randomPla(1, { inputs: 70, outputs: 70, cubes: 40, literals: 6, marks: 4, type });
    const split = pla.cubes.flatMap(({ input, output }) =>
      [...'01'].map((value) => ({ input: input.replace('X', value), output })),
    );
    expect(minimizePla({ ...pla, cubes: split }).cubes).toBeLessThanOrEqual(40);
  }
});

it('minimises the OR of 64 separate pairs, whose complement has 2⁶⁴ cubes', () => {
  const pairs = Array.from({ length: 64 }, (_, at) => `${'--'.repeat(at)}11`.padEnd(128, '-'));
  const rows = pairs.flatMap((row) => [...'01'].map((value) => `${row.replace('-', value)} 1`));
  expect(minimizePla(readPla(`.i 128\n.o 1\n${rows.join('\n')}`))).toMatchObject({
    cubes: 64,
    literals: 128,
  });
});

it('grows cubes without the zeros to the primes that it finds with them', () => {
  for (let seed = 0; seed < 100; seed++) {
    const { on } = problemOfPla(small(seed, 'f'));
    const budget = new Budget(Infinity);
    const within = new ExpanderWithin(on, budget);
    const against = new Expander(complementOf(on, budget), new Random(1), budget);
    for (const cube of on.numbers()) {
      const prime = on.empty();
      prime.add(within.grow(on, cube, prime, new Uint8Array(), {}));
      expect(checkCover({ on: prime.empty(), free: on }, prime)).toBeUndefined();
      expect([...against.grow(prime, 0, prime.empty(), new Uint8Array(), {})]).toEqual([
        ...prime.data.subarray(0, on.stride),
      ]);
    }
  }
});

it('refuses a row that is both 1 and 0, at its line', () => {
  expect(() => minimizePla(readPla('.i 2\n.o 1\n.type fr\n1- 1\n-1 0\n'))).toThrow(
    expect.objectContaining({
      diagnostics: [expect.objectContaining({ place: expect.objectContaining({ line: 5 }) })],
    }),
  );
});
