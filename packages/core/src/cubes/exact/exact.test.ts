import { expect, it } from 'vitest';
import { readPla, tablesOfPla } from '../../formats/index.ts';
import { Budget } from '../../search/index.ts';
import { checkCover, minimizePlaExactly, problemOfPla } from '../index.ts';
import { randomPla } from '../testing/plas.ts';
import { searchExactly } from './search.ts';

const TYPES = ['f', 'fd', 'fr', 'fdr'];
const small = (seed) =>
  randomPla(seed, {
    inputs: 2 + (seed % 3),
    outputs: 1 + (seed % 5),
    cubes: seed % 29,
    literals: 2 + (seed % 7) / 2,
    type: TYPES[seed % 4],
  });
const tablesOf = (pla) => tablesOfPla(pla).outputs.map(({ table }) => table);

/** The fewest cubes, from every cube of the truth table and by iterative deepening. */
function fewestCubes(pla) {
  const tables = tablesOf(pla);
  const rows = [...Array(2 ** pla.inputs.length).keys()];
  const onesIn = (within, allowed) =>
    allowed.flatMap((table, output) =>
      within.flatMap((row) => (table[row] === '1' ? `${output}:${row}` : [])),
    );
  const cubes = rows.flatMap((mask) =>
    rows.flatMap((value) => {
      const within = rows.filter((row) => (row & mask) === value);
      return [
        new Set(
          onesIn(
            within,
            tables.map((table) => (within.some((row) => table[row] === '0') ? '' : table)),
          ),
        ),
      ];
    }),
  );
  const largest = cubes.filter(
    (own, at) =>
      !cubes.some(
        (other, place) => (other.size > own.size || place < at) && [...own].every((one) => other.has(one)),
      ),
  );
  const choices = onesIn(rows, tables)
    .map((one) => largest.filter((cube) => cube.has(one)))
    .sort((a, b) => a.length - b.length);
  const fits = (left, count) =>
    !left.length ||
    (count > 0 &&
      left[0].some((cube) =>
        fits(
          left.filter((own) => !own.includes(cube)),
          count - 1,
        ),
      ));
  let count = 0;
  while (!fits(choices, count)) count++;
  return count;
}

it('proves the minimum that brute force finds, for every type', async () => {
  for (let seed = 0; seed < 120; seed++) {
    const pla = small(seed);
    const cubes = fewestCubes(pla);
    const found = await minimizePlaExactly(pla, { seed });
    expect(found, `seed ${seed}`).toMatchObject({ cubes, lowerBound: cubes, proven: true });
    const tables = tablesOf(found.pla);
    expect(tablesOf(pla).map((table, at) => table.replace(/d/g, (_, row) => tables[at][row]))).toEqual(
      tables,
    );
  }
});

it('keeps a right cover and a true bound wherever the budget ends', () => {
  let open = 0;
  for (let seed = 0; seed < 50; seed++) {
    const pla = small(seed);
    const [problem, cubes] = [problemOfPla(pla), fewestCubes(pla)];
    for (const steps of [0, 1e3, 3e3, 1e4, 2e4, 4e4, 1e8]) {
      const { cover, lowerBound } = searchExactly(problem, problem.on, new Budget(steps), seed, () => {});
      expect(checkCover(problem, cover)).toBeUndefined();
      expect(lowerBound).toBeLessThanOrEqual(cubes);
      if (steps === 1e8) expect([lowerBound, cover.count]).toEqual([cubes, cubes]);
      else if (lowerBound < cover.count) open++;
    }
  }
  expect(open).toBeGreaterThan(50);
});

it('finds the same minimum when inputs and outputs lie across words', async () => {
  const spread = (values, filler) => [...values].flatMap((value) => [value, ...Array(12).fill(filler)]);
  for (let seed = 0; seed < 8; seed++) {
    const pla = randomPla(seed, { inputs: 6, outputs: 6, cubes: 40, literals: 4, type: TYPES[seed % 4] });
    const names = (stem) => Array.from({ length: 78 }, (_, at) => stem + at);
    const cubes = pla.cubes.map(({ input, output }) => ({
      input: spread(input, 'X').join(''),
      output: spread(output, '~').join(''),
    }));
    const wide = await minimizePlaExactly({ ...pla, inputs: names('x'), outputs: names('f'), cubes });
    expect(wide).toMatchObject({ cubes: (await minimizePlaExactly(pla)).cubes, proven: true });
  }
});

it('proves the OR of 64 separate pairs, whose zeros cannot be listed', async () => {
  const rows = Array.from({ length: 64 }, (_, at) => `${`${'--'.repeat(at)}11`.padEnd(128, '-')} 1`);
  expect(await minimizePlaExactly(readPla(`.i 128\n.o 1\n${rows.join('\n')}`))).toMatchObject({
    cubes: 64,
    proven: true,
  });
});

it('ends with a cover and a bound when the effort is too small for a proof', async () => {
  const pla = randomPla(1, { inputs: 8, outputs: 6, cubes: 300, literals: 8 });
  const fractions = [];
  const found = await minimizePlaExactly(pla, {
    effort: 0.002,
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  expect(found.proven).toBe(false);
  expect(found.lowerBound).toBeLessThan(found.cubes);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

it('can be cancelled, and refuses an effort out of range', async () => {
  const onProgress = ({ best }) => {
    throw new Error(`stopped at ${best().cubes}`);
  };
  await expect(minimizePlaExactly(small(22), { onProgress })).rejects.toThrow(/stopped at \d/);
  await expect(minimizePlaExactly(small(22), { effort: -1 })).rejects.toHaveProperty('diagnostics');
});
