import type { Budget } from '../../search/budget.ts';
import { sizeOf, type CoveringProblem } from './problem.ts';

interface Relaxation {
  /** No cover costs less. */
  bound: number;
  /** By item: taking it raises the bound by this, and leaving out a negative one by its size. */
  reducedCosts: Float64Array;
}

const ROUNDING = 1e-7;

/** The Lagrangian lower bound, by deflected subgradient ascent. It stops early on reaching `ceiling`. */
export function relax({ demands, costs }: CoveringProblem, ceiling: number, budget: Budget): Relaxation {
  const degrees = new Int32Array(costs.length);
  for (const items of demands) for (const item of items) degrees[item]!++;
  const prices = Float64Array.from(demands, (items) =>
    items.reduce((least, item) => Math.min(least, costs[item]! / degrees[item]!), Infinity),
  );
  const direction = new Float64Array(demands.length);
  const reduced = new Float64Array(costs.length);
  const best: Relaxation = { bound: -Infinity, reducedCosts: new Float64Array(costs.length) };
  const size = sizeOf(demands);

  for (let stride = 1, stalled = 0, round = 0; stride > 0.004 && round < 1500; round++) {
    reduced.set(costs);
    let bound = -ROUNDING * ceiling;
    for (let demand = 0; demand < demands.length; demand++) {
      const price = prices[demand]!;
      bound += price;
      if (price) for (const item of demands[demand]!) reduced[item]! -= price;
    }
    for (const cost of reduced) if (cost < 0) bound += cost;
    if (bound > best.bound) {
      best.bound = bound;
      best.reducedCosts.set(reduced);
      stalled = 0;
    } else if (++stalled === 12) [stride, stalled] = [stride / 2, 0];
    budget.spend(size);
    if (Math.ceil(best.bound) >= ceiling || budget.exhausted) break;

    let norm = 0;
    for (let demand = 0; demand < demands.length; demand++) {
      let shortfall = 1;
      for (const item of demands[demand]!) if (reduced[item]! < 0) shortfall--;
      const slope = shortfall + 0.7 * direction[demand]!;
      direction[demand] = slope < 0 && prices[demand] === 0 ? 0 : slope;
      norm += direction[demand]! ** 2;
    }
    if (norm < ROUNDING) break;
    const step = (stride * (ceiling - bound)) / norm;
    for (let demand = 0; demand < demands.length; demand++) {
      prices[demand] = Math.max(0, prices[demand]! + step * direction[demand]!);
    }
  }
  return best;
}
