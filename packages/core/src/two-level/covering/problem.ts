import { append } from '../../collections/groups.ts';

/** Choose items of the least total cost so that every demand is met. Costs are positive whole numbers. */
export interface CoveringProblem {
  /** For each demand, the items that meet it, in rising order. */
  demands: number[][];
  costs: readonly number[];
}

export const costOf = (items: readonly number[], costs: readonly number[]): number =>
  items.reduce((sum, item) => sum + costs[item]!, 0);

export const sizeOf = (demands: readonly number[][]): number =>
  demands.reduce((sum, items) => sum + items.length, 0);

/** For each item in use, the demands that it meets, in rising order. */
export function demandsByItem(demands: readonly number[][]): Map<number, number[]> {
  const met = new Map<number, number[]>();
  demands.forEach((items, demand) => {
    for (const item of items) append(met, item, demand);
  });
  return met;
}

/** Both lists are in rising order. */
export function isSubset(small: readonly number[], large: readonly number[]): boolean {
  if (small.length > large.length) return false;
  let at = 0;
  for (const value of small) {
    while (at < large.length && large[at]! < value) at++;
    if (large[at++] !== value) return false;
  }
  return true;
}

/** The same problem over the items 0, 1, 2 and so on; `items` gives their former numbers. */
export function compacted({ demands, costs }: CoveringProblem): CoveringProblem & { items: number[] } {
  const items = [...new Set(demands.flat())].sort((a, b) => a - b);
  const index = new Map(items.map((item, at) => [item, at]));
  return {
    items,
    demands: demands.map((list) => list.map((item) => index.get(item)!)),
    costs: items.map((item) => costs[item]!),
  };
}
