import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  coverFormula,
  cubeContains,
  evaluateFormula,
  lettersOf,
  rowsWith,
  vectorOf,
} from '../boolean/index.ts';
import { Random } from '../search/index.ts';
import { analyseCover, minimize } from './index.ts';

const MANUAL = 'd110d011d011d001d110d110d011d011';

const cubesOf = (count) =>
  count ? cubesOf(count - 1).flatMap((cube) => [...'01X'].map((digit) => cube + digit)) : [''];

/** The least [letters, terms] by dynamic programming over sets of covered rows. */
function leastByBruteForce(table) {
  const count = Math.log2(table.length);
  const [ones, zeros] = ['1', '0'].map((value) => rowsWith(table, value).map((row) => vectorOf(row, count)));
  const implicants = cubesOf(count)
    .filter((cube) => !zeros.some((zero) => cubeContains(cube, zero)))
    .map((cube) => ({
      price: 100 * lettersOf(cube) + 1,
      mask: ones.reduce((mask, one, bit) => mask | (cubeContains(cube, one) << bit), 0),
    }));
  const least = new Float64Array(2 ** ones.length).fill(Infinity, 1);
  for (let set = 1; set < least.length; set++) {
    for (const { price, mask } of implicants)
      if (set & mask) least[set] = Math.min(least[set], price + least[set & ~mask]);
  }
  return [Math.floor(least.at(-1) / 100), least.at(-1) % 100];
}

const randomTable = (count, digits, random) =>
  Array.from({ length: 2 ** count }, () => digits[random.below(digits.length)]).join('');

describe('minimize', () => {
  it('has the fewest letters, then the fewest terms', () => {
    const tables = fc
      .integer({ min: 1, max: 4 })
      .chain((count) =>
        fc.string({ unit: fc.constantFrom(...'011d'), minLength: 2 ** count, maxLength: 2 ** count }),
      );
    fc.assert(
      fc.property(tables, (table) => {
        const { cubes, letters, proven } = minimize(table);
        expect([letters, cubes.length, proven]).toEqual([...leastByBruteForce(table), true]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([
    ['1111', ['XX'], []],
    ['0000', [], ['XX']],
    ['dddd', [], []],
    ['1', [''], []],
  ])('reads the constant %s', (table, dnf, cnf) => {
    expect(minimize(table).cubes).toEqual(dnf);
    expect(minimize(table, { form: 'cnf' }).cubes).toEqual(cnf);
  });

  it('proves dense and symmetric functions of eight inputs', () => {
    const random = new Random(8);
    for (const digits of ['01', '0111', '011d'])
      expect(minimize(randomTable(8, digits, random)).proven).toBe(true);
    const threeToFive = Array.from({ length: 256 }, (_, row) =>
      Number([3, 4, 5].includes(row.toString(2).split('1').length - 1)),
    ).join('');
    expect(minimize(threeToFive)).toMatchObject({ letters: 56 * 6, proven: true });
  });

  it('stays right, and says that it is not proven, when the budget runs out', () => {
    const table = randomTable(10, '011', new Random(10));
    const inputs = Array.from({ length: 10 }, (_, index) => `x${index + 1}`);
    const { cubes, proven } = minimize(table, { form: 'cnf', effort: 0.0001 });
    expect(proven).toBe(false);
    expect(evaluateFormula(coverFormula(cubes, inputs, 'cnf'), inputs)).toBe(table);
  });
});

describe('analyseCover', () => {
  it('gives the worked values of Dovgiy and Polyakov', () => {
    const { minimal, working } = analyseCover(MANUAL, 'dnf');
    expect(working.complexes.map(({ length }) => length)).toEqual([23, 42, 23, 4]);
    expect(working.table.primes).toHaveLength(11);
    expect(working.core.reasons.map(([prime]) => prime).sort()).toEqual(['10X0X', 'X000X']);
    expect(working.products).toHaveLength(9);
    expect(minimal.cubes.toSorted()).toEqual(['0011X', '10X0X', '1XXX0', 'X000X', 'X1X11', 'XX0X0']);
    expect(analyseCover(MANUAL, 'cnf').minimal).toMatchObject({ letters: 17, cubes: { length: 5 } });
  });

  it('finds the six primes and the minimum of ∨(0, 2, 3, 7, 8, 10, 12, 13, 14, 15)', () => {
    const { minimal, working } = analyseCover('1011000110101111', 'dnf');
    expect(working.table.primes).toHaveLength(6);
    expect(minimal.cubes).toEqual(['11XX', 'X0X0', '0X11']);
  });

  it('lists every minimal cover of a cyclic function', () => {
    expect(analyseCover('11100111', 'dnf').minimalCovers).toHaveLength(2);
  });
});
