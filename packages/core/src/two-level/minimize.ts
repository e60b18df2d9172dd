import { rowSet } from '../boolean/bits.ts';
import {
  byCubeSize,
  coveredValue,
  coverLetters,
  forEachRow,
  lettersOf,
  type Cube,
  type Form,
} from '../boolean/cube.ts';
import { inputCountOf, type TruthTable } from '../boolean/specification.ts';
import { Budget } from '../search/budget.ts';
import { coverCounterexample } from './check-cover.ts';
import { solveCovering } from './covering/solve.ts';
import { irredundantCover, primeImplicants } from './primes.ts';

export interface MinimalForm {
  /** For a CNF they cover the zeros. */
  cubes: Cube[];
  letters: number;
  /** False when the budget ran out: the form is right, but a shorter one may exist. */
  proven: boolean;
}

interface MinimizeOptions {
  form?: Form;
  /** A multiple of the usual budget, which is a few seconds at the most. */
  effort?: number;
}

const PRIME_STEPS = 1_500_000;
const COVERING_STEPS = 250_000_000;
const MAX_TABLE_MARKS = 4_000_000;

/** The normal form with the fewest letters, then the fewest terms. */
export function minimize(table: TruthTable, { form = 'dnf', effort = 1 }: MinimizeOptions = {}): MinimalForm {
  const inputCount = inputCountOf(table);
  const value = coveredValue(form);
  const [required, allowed] = [rowSet(table, value), rowSet(table, `${value}d`)];
  const quick = irredundantCover(required, allowed, inputCount);
  const primes = primeImplicants(allowed, inputCount, new Budget(PRIME_STEPS * Math.max(effort, 0.1)));
  const exact =
    primes && cheapestCover(primes, table, value, quick.length, new Budget(COVERING_STEPS * effort));
  const found =
    exact && (exact.proven || coverLetters(exact.cubes) <= coverLetters(quick)) ? exact : undefined;
  const cubes = (found?.cubes ?? quick).sort(byCubeSize);
  const wrongRow = coverCounterexample(cubes, table, form);
  if (wrongRow !== undefined) throw new Error(`a minimal form is wrong on row ${wrongRow}`);
  return { cubes, letters: coverLetters(cubes), proven: found?.proven ?? false };
}

function cheapestCover(primes: Cube[], table: TruthTable, value: string, someTerms: number, budget: Budget) {
  const marks = primes.reduce((sum, prime) => sum + 2 ** (prime.length - lettersOf(prime)), 0);
  if (marks > MAX_TABLE_MARKS) return undefined;
  const demands = new Map<number, number[]>();
  primes.forEach((prime, item) =>
    forEachRow(prime, (row) => {
      if (table[row] === value && !demands.get(row)?.push(item)) demands.set(row, [item]);
    }),
  );
  // No form as short as the known one has this many terms, so one letter outweighs all terms.
  const letter = someTerms * inputCountOf(table) + 1;
  const costs = primes.map((prime) => lettersOf(prime) * letter + 1);
  const { items, proven } = solveCovering({ demands: [...demands.values()], costs }, budget);
  return { cubes: items.map((item) => primes[item]!), proven };
}
