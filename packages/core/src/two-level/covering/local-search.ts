import type { Budget } from '../../search/budget.ts';
import { Random } from '../../search/random.ts';
import { demandsByItem, type CoveringProblem } from './problem.ts';

/**
 * A good cover, by the row-weighting local search of Gao, Yao, Weise and Li: it keeps the cost below the
 * best so far, and demands that stay unmet grow heavier. With no moves it is a greedy irredundant cover.
 * It begins with the items of `start`. Every item must meet some demand.
 */
export function searchCover(
  { demands, costs }: CoveringProblem,
  moves: number,
  budget: Budget,
  { start = [], seed = 1 }: { start?: readonly number[]; seed?: number } = {},
): number[] {
  const random = new Random(seed);
  const byItem = demandsByItem(demands);
  const met = costs.map((_, item) => byItem.get(item)!);
  const weights = new Float64Array(demands.length).fill(1);
  const counts = new Int32Array(demands.length);
  /** The sum of the chosen items of a demand, which names the item when there is only one. */
  const owners = new Float64Array(demands.length);
  /** The weight that an item would gain, or lose if it is chosen. */
  const scores = Float64Array.from(met, (list) => list.length);
  const changed = new Int32Array(costs.length);
  const unmet = new IndexSet(demands.length);
  const chosen = new IndexSet(costs.length);
  demands.forEach((_, demand) => unmet.add(demand));
  let [cost, move] = [0, 0];

  function toggle(item: number, sign: 1 | -1): void {
    if (sign > 0) chosen.add(item);
    else chosen.delete(item);
    cost += sign * costs[item]!;
    changed[item] = move;
    for (const demand of met[item]!) {
      if (sign < 0) [counts[demand], owners[demand]] = [counts[demand]! - 1, owners[demand]! - item];
      const change = sign * weights[demand]!;
      if (counts[demand] === 1) scores[owners[demand]!]! -= change;
      else if (counts[demand] === 0) {
        if (sign > 0) unmet.delete(demand);
        else unmet.add(demand);
        for (const other of demands[demand]!) if (other !== item) scores[other]! -= change;
        budget.spend(demands[demand]!.length);
      }
      if (sign > 0) [counts[demand], owners[demand]] = [counts[demand]! + 1, owners[demand]! + item];
    }
  }

  /** The item with the highest (or lowest) score for its cost; the longest unchanged among equals. */
  function pick(items: readonly number[], sign: 1 | -1, tabu: number): number {
    let [best, bestValue] = [items[0]!, -Infinity];
    for (const item of items) {
      const value = (sign * scores[item]!) / costs[item]!;
      if (item === tabu || value < bestValue) continue;
      if (value > bestValue || changed[item]! < changed[best]!) [best, bestValue] = [item, value];
    }
    budget.spend(items.length);
    return best;
  }

  function irredundant(): number[] {
    for (const item of chosen.items.toSorted((a, b) => costs[b]! - costs[a]!))
      if (!scores[item]) toggle(item, -1);
    return [...chosen.items];
  }

  for (const item of start) toggle(item, 1);
  const hardestFirst = [...demands.keys()].sort((a, b) => demands[a]!.length - demands[b]!.length);
  for (const demand of hardestFirst) if (!counts[demand]) toggle(pick(demands[demand]!, 1, -1), 1);
  let best = irredundant();
  let [bestCost, added, removed] = [cost, -1, -1];

  for (move = 1; move <= moves && !budget.exhausted; move++) {
    if (unmet.items.length)
      toggle((added = pick(demands[unmet.items[random.below(unmet.items.length)]!]!, 1, removed)), 1);
    while (cost >= bestCost) toggle((removed = pick(chosen.items, -1, added)), -1);
    if (!unmet.items.length) [best, bestCost] = [irredundant(), cost];
    for (const demand of unmet.items) {
      weights[demand]!++;
      for (const item of demands[demand]!) scores[item]!++;
    }
  }
  return best;
}

/** A set of small numbers with constant-time changes and a dense list of its members. */
class IndexSet {
  readonly items: number[] = [];
  private readonly places: Int32Array;

  constructor(limit: number) {
    this.places = new Int32Array(limit);
  }

  add(item: number): void {
    this.places[item] = this.items.push(item) - 1;
  }

  delete(item: number): void {
    const last = this.items.pop()!;
    if (last !== item) this.items[(this.places[last] = this.places[item]!)] = last;
  }
}
