import { allRows, cofactors } from '../boolean/bits.ts';
import type { Cube } from '../boolean/cube.ts';
import type { Budget } from '../search/budget.ts';

/**
 * All prime implicants of a set of rows, by Coudert and Madre's recursion: a prime either ignores the
 * first input, or is a prime of one half that is no prime of both. Undefined when the budget runs out.
 */
export function primeImplicants(rows: bigint, inputCount: number, budget: Budget): Cube[] | undefined {
  const known = new Map<string, Cube[]>();

  function primesOf(set: bigint, count: number): Cube[] {
    if (set === 0n || budget.exhausted) return [];
    if (set === allRows(count)) return ['X'.repeat(count)];
    const key = `${count} ${set.toString(32)}`;
    let primes = known.get(key);
    if (primes) return primes;
    const [low, high] = cofactors(set, count);
    const shared = primesOf(low & high, count - 1);
    const isShared = new Set(shared);
    const own = (half: bigint, digit: string) =>
      primesOf(half, count - 1).flatMap((cube) => (isShared.has(cube) ? [] : digit + cube));
    primes = [...shared.map((cube) => `X${cube}`), ...own(low, '0'), ...own(high, '1')];
    budget.spend(primes.length + (key.length >> 5));
    known.set(key, primes);
    return primes;
  }

  const primes = primesOf(rows, inputCount);
  return budget.exhausted ? undefined : primes;
}

/** An irredundant cover by primes of all of `required`, within `allowed`, by Minato and Morreale's method. */
export function irredundantCover(required: bigint, allowed: bigint, inputCount: number): Cube[] {
  const cubes: Cube[] = [];

  /** Returns the rows that its cubes cover. */
  function cover(lower: bigint, upper: bigint, prefix: Cube): bigint {
    const count = inputCount - prefix.length;
    if (lower === 0n) return 0n;
    if (upper === allRows(count)) {
      cubes.push(prefix + 'X'.repeat(count));
      return upper;
    }
    const [lower0, lower1] = cofactors(lower, count);
    const [upper0, upper1] = cofactors(upper, count);
    const low = cover(lower0 & ~upper1, upper0, `${prefix}0`);
    const high = cover(lower1 & ~upper0, upper1, `${prefix}1`);
    const both = cover((lower0 & ~low) | (lower1 & ~high), upper0 & upper1, `${prefix}X`);
    return low | both | ((high | both) << BigInt(2 ** (count - 1)));
  }

  cover(required, allowed, '');
  return cubes;
}
