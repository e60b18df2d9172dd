import type { Budget } from '../../../search/budget.ts';
import type { UnitTable } from './core.ts';

interface Fractional {
  /** No cover has fewer items. */
  bound: number;
  /** By column: taking it raises the bound by this, and leaving out a negative one by its size. */
  reducedCosts: Float64Array;
  /** By column: about how much of it the best fractional cover takes. */
  shares: Float64Array;
}

const ROUNDING = 1e-6;
/** The first step, as a share of the way to the ceiling. It shrinks after `STALL` rounds that gain nothing. */
const [STRIDE, STALL] = [0.03, 5];
/** Of the latest round in the running averages. */
const WEIGHT = 0.03;

/**
 * The Lagrangian bound by Barahona and Anbil's volume algorithm, which also estimates the fractional cover. It starts
 * from the table's prices and leaves the best ones there. It stops once the bound rules out fewer items than `ceiling`.
 */
export function ascend(
  { rows, columns, prices }: UnitTable,
  ceiling: number,
  rounds: number,
  budget: Budget,
): Fractional {
  const [height, width] = [rows.count, columns.count];
  const { starts, entries } = rows;
  const { starts: tops, entries: cells } = columns;
  const [trial, direction, covered] = [prices.slice(), new Float64Array(height), new Int32Array(height)];
  const shares = new Float64Array(width);
  let [reduced, reducedCosts] = [new Float64Array(width), new Float64Array(width)];
  let [bound, stride, stalled] = [-Infinity, STRIDE, 0];
  for (let round = 0; round < rounds; round++) {
    const weight = Math.max(WEIGHT, 1 / (round + 1));
    let value = -ROUNDING;
    let steps = 2 * (height + width);
    reduced.fill(1);
    covered.fill(0);
    for (let row = 0; row < height; row++) {
      const price = trial[row]!;
      if (!price) continue;
      value += price;
      const end = starts[row + 1]!;
      for (let at = starts[row]!; at < end; at++) reduced[entries[at]!]! -= price;
      steps += (end - starts[row]!) >> 1;
    }
    for (let column = 0; column < width; column++) {
      shares[column]! *= 1 - weight;
      if (reduced[column]! >= 0) continue;
      value += reduced[column]!;
      shares[column]! += weight;
      for (let at = tops[column]!, end = tops[column + 1]!; at < end; at++) covered[cells[at]!]!++;
    }
    budget.spent += steps;
    const isBetter = value > bound;
    if (isBetter) {
      bound = value;
      prices.set(trial);
      const spare = reducedCosts;
      reducedCosts = reduced;
      reduced = spare;
      if (bound > ceiling - 1) break;
    }
    if (budget.exhausted) break;
    let [norm, agreement] = [ROUNDING, 0];
    for (let row = 0; row < height; row++) {
      const slope = (direction[row]! += weight * (1 - covered[row]! - direction[row]!));
      if (slope < 0 && !prices[row]) continue;
      norm += slope * slope;
      agreement += slope * (1 - covered[row]!);
    }
    if (isBetter) {
      stalled = 0;
      if (agreement > 0) stride = Math.min(2, stride * 1.1);
    } else if (++stalled >= STALL) {
      stalled = 0;
      if ((stride *= 0.66) < 1e-4) break;
    }
    const step = (stride * (ceiling - bound)) / norm;
    for (let row = 0; row < height; row++) {
      const price = prices[row]! + step * direction[row]!;
      trial[row] = price > 0 ? price : 0;
    }
  }
  return { bound, reducedCosts, shares };
}
