/** Literals in rising order, numbered as in a graph. */
export type Product = readonly number[];

/** Larger ones are reached in several steps, and would fill the memory. */
const MAX_LITERALS = 5;
const MAX_BUCKET = 4095;

interface Divisor {
  /** Two cubes with no common literal. The single cube a·b is held as its complement, ¬a ∨ ¬b. */
  cubes: [Product, Product];
  /** The gate inputs that extracting it saves. */
  weight: number;
  /** The highest bucket in which it waits. */
  queued: number;
}

const ordered = (a: Product, b: Product): [Product, Product] => (a[0]! < b[0]! ? [a, b] : [b, a]);
export const rising = (literals: readonly number[]): number[] => literals.toSorted((a, b) => a - b);

/** The complement of s·a ∨ ¬s·b, which is s·¬a ∨ ¬s·¬b. XOR is the case of b = ¬a. */
export function complementOfPair([first, second]: [Product, Product]): [Product, Product] | undefined {
  if (first.length !== 2 || second.length !== 2) return undefined;
  const select = first.find((literal) => second.includes(literal ^ 1));
  if (select === undefined) return undefined;
  const flipped = (cube: Product) =>
    cube.map((literal) => (literal >> 1 === select >> 1 ? literal : literal ^ 1));
  return ordered(flipped(first), flipped(second));
}

/** The weights of all divisors, kept up as cubes come and go. A divisor and its complement are one entry. */
export class Divisors {
  private readonly known = new Map<number | string, Divisor>();
  private readonly buckets: Divisor[][] = [];
  private top = 0;

  get size(): number {
    return this.known.size;
  }

  /** Counts, or with the sign −1 forgets, two literals of one cube. */
  countLiterals(a: number, b: number, sign: number): void {
    this.raise(this.sumOf(a ^ 1, b ^ 1), sign);
  }

  /** The same for two cubes of one sum. */
  countCubes(first: Product, second: Product, sign: number): void {
    let [common, i, j] = [0, 0, 0];
    while (i < first.length && j < second.length) {
      const difference = first[i]! - second[j]!;
      if (difference <= 0) i++;
      if (difference >= 0) j++;
      if (!difference) common++;
      else if (i + j - 2 * common > MAX_LITERALS) return;
    }
    const size = first.length + second.length - 2 * common;
    if (size > MAX_LITERALS || common === first.length || common === second.length) return;
    const a = first.filter((literal) => !second.includes(literal));
    const b = second.filter((literal) => !first.includes(literal));
    const pins = (length: number) => (length > 1 ? length + 1 : 1);
    const saved = pins(first.length) + pins(second.length) - pins(common + 1);
    this.raise(
      size === 2 ? this.sumOf(a[0]!, b[0]!) : this.pairOf(ordered(a, b), pins(a.length) + pins(b.length)),
      sign * saved,
    );
  }

  /** Takes the heaviest divisor off the queue, if any saves something. */
  takeBest(): Divisor | undefined {
    for (; this.top > 0; this.top--) {
      for (let divisor; (divisor = this.buckets[this.top]?.pop());) {
        if (divisor.queued !== this.top) continue;
        divisor.queued = 0;
        if (divisor.weight >= this.top) return divisor;
        this.enqueue(divisor);
      }
    }
    return undefined;
  }

  private sumOf(a: number, b: number): Divisor {
    const key = a < b ? (b * (b + 1)) / 2 + a : (a * (a + 1)) / 2 + b;
    return this.known.get(key) ?? this.enter(key, ordered([a], [b]), 2);
  }

  private pairOf(given: [Product, Product], cost: number): Divisor {
    const other = complementOfPair(given);
    const cubes = other && other.join(' ') < given.join(' ') ? other : given;
    const key = cubes.join(' ');
    return this.known.get(key) ?? this.enter(key, cubes, cost);
  }

  private enter(key: number | string, cubes: [Product, Product], cost: number): Divisor {
    const divisor = { cubes, weight: -cost, queued: 0 };
    this.known.set(key, divisor);
    return divisor;
  }

  private raise(divisor: Divisor, by: number): void {
    divisor.weight += by;
    if (by > 0) this.enqueue(divisor);
  }

  private enqueue(divisor: Divisor): void {
    const bucket = Math.min(divisor.weight, MAX_BUCKET);
    if (bucket <= divisor.queued) return;
    (this.buckets[(divisor.queued = bucket)] ??= []).push(divisor);
    this.top = Math.max(this.top, bucket);
  }
}
