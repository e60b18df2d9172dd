import { isSubset } from './covering/problem.ts';

/** Drops every set that holds another, and repeats: the law of absorption. */
export function absorbed(sets: number[][]): number[][] {
  const kept: number[][] = [];
  for (const set of sets.toSorted((a, b) => a.length - b.length)) {
    if (!kept.some((smaller) => isSubset(smaller, set))) kept.push(set);
  }
  return kept;
}

/**
 * Petrick's method: multiplies out a product of sums of primes, which gives every irredundant cover.
 * Undefined when more than `limit` products arise on the way.
 */
export function petrickProducts(sums: number[][], limit: number): number[][] | undefined {
  let products: number[][] = [[]];
  for (const sum of absorbed(sums)) {
    products = absorbed(
      products.flatMap((product) =>
        product.some((prime) => sum.includes(prime))
          ? [product]
          : sum.map((prime) => [...product, prime].sort((a, b) => a - b)),
      ),
    );
    if (products.length > limit) return undefined;
  }
  return products;
}
