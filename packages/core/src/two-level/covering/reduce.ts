import type { Budget } from '../../search/budget.ts';
import { demandsByItem, isSubset, sizeOf } from './problem.ts';

const shortest = (lists: number[][]) =>
  lists.reduce((best, list) => (list.length < best.length ? list : best));

/** Pairs of a demand and another whose items are all among its own, so that it is met for free. */
export function impliedDemands(demands: readonly number[][], budget: Budget): Map<number, number> {
  const met = demandsByItem(demands);
  const implied = new Map<number, number>();
  demands.forEach((items, demand) => {
    if (implied.has(demand) || budget.exhausted) return;
    const others = shortest(items.map((item) => met.get(item)!));
    budget.spend(others.length * 2);
    for (const other of others) {
      if (other !== demand && !implied.has(other) && isSubset(items, demands[other]!))
        implied.set(other, demand);
    }
  });
  return implied;
}

/** Pairs of an item and another that costs no more and meets all of its demands. */
export function dominatedItems(
  demands: readonly number[][],
  costs: readonly number[],
  budget: Budget,
): Map<number, number> {
  const met = demandsByItem(demands);
  const dominated = new Map<number, number>();
  for (const [item, own] of met) {
    if (budget.exhausted) break;
    const others = shortest(own.map((demand) => demands[demand]!));
    budget.spend(others.length * 2);
    const better = others.find(
      (other) =>
        other !== item &&
        costs[other]! <= costs[item]! &&
        !dominated.has(other) &&
        isSubset(own, met.get(other)!),
    );
    if (better !== undefined) dominated.set(item, better);
  }
  return dominated;
}

/** Takes essential items and strikes dominated rows and columns until the cyclic core is left. */
export function reduce(
  problem: number[][],
  costs: readonly number[],
  budget: Budget,
): { chosen: number[]; core: number[][] } {
  const chosen: number[] = [];
  let demands = problem;
  for (;;) {
    budget.spend(8 * sizeOf(demands));
    const essential = new Set(demands.filter((items) => items.length === 1).flat());
    if (essential.size) {
      for (const item of essential) chosen.push(item);
      demands = demands.filter((items) => !items.some((item) => essential.has(item)));
      continue;
    }
    const implied = impliedDemands(demands, budget);
    demands = demands.filter((_, demand) => !implied.has(demand));
    const dominated = dominatedItems(demands, costs, budget);
    if (!dominated.size) return { chosen, core: demands };
    demands = demands.map((items) => items.filter((item) => !dominated.has(item)));
  }
}

/** Groups of demands that share no item, smallest first. */
export function independentParts(demands: number[][]): number[][][] {
  const met = demandsByItem(demands);
  const seen = new Set<number>();
  const parts: number[][][] = [];
  for (let start = 0; start < demands.length; start++) {
    if (seen.has(start)) continue;
    const part = [start];
    seen.add(start);
    for (const demand of part) {
      for (const item of demands[demand]!) {
        for (const other of met.get(item) ?? []) if (!seen.has(other) && seen.add(other)) part.push(other);
        met.delete(item);
      }
    }
    parts.push(part.sort((a, b) => a - b).map((demand) => demands[demand]!));
  }
  return parts.sort((a, b) => a.length - b.length);
}
