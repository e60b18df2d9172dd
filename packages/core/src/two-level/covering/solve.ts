import type { Budget } from '../../search/budget.ts';
import { relax } from './bound.ts';
import { searchCover } from './local-search.ts';
import { compacted, costOf, type CoveringProblem } from './problem.ts';
import { independentParts, reduce } from './reduce.ts';

interface Covering {
  items: number[];
  proven: boolean;
}

/** The cheapest cover, by branch and bound. When the budget runs out it is the best one found. */
export function solveCovering({ demands, costs }: CoveringProblem, budget: Budget): Covering {
  const { chosen, core } = reduce(demands, costs, budget);
  const parts = independentParts(core).map((part) => solvePart({ demands: part, costs }, budget));
  return { items: [...chosen, ...parts.flat()], proven: !budget.exhausted || !core.length };
}

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

function solvePart(part: CoveringProblem, budget: Budget): number[] {
  const { items, demands, costs: whole } = compacted(part);
  // A common unit lets the bound round up further.
  const unit = whole.reduce(gcd);
  const problem = { demands, costs: whole.map((cost) => cost / unit) };
  const found = searchCover(problem, Math.min(demands.length ** 2, 200 * demands.length), budget);
  return (cheaperThan(costOf(found, problem.costs), problem, budget) ?? found).map((item) => items[item]!);
}

/** The cheapest cover among those that cost less than `ceiling`. */
function cheaperThan(
  ceiling: number,
  { demands, costs }: CoveringProblem,
  budget: Budget,
): number[] | undefined {
  if (budget.exhausted || demands.some((items) => !items.length)) return undefined;
  const { chosen, core } = reduce(demands, costs, budget);
  const room = ceiling - costOf(chosen, costs);
  if (room <= 0) return undefined;
  if (!core.length) return chosen;
  const { items, ...rest } = compacted({ demands: core, costs });
  const found = branch(room, rest, budget);
  return found && [...chosen, ...found.map((item) => items[item]!)];
}

function branch(ceiling: number, problem: CoveringProblem, budget: Budget): number[] | undefined {
  const { costs } = problem;
  const { bound, reducedCosts } = relax(problem, ceiling, budget);
  let best: number[] | undefined;
  const hopeless = (extra: number) => Math.ceil(bound + Math.max(0, extra)) >= ceiling;
  if (hopeless(0)) return undefined;

  let demands = problem.demands.map((items) => items.filter((item) => !hopeless(reducedCosts[item]!)));
  const forced = [...costs.keys()].filter((item) => hopeless(-reducedCosts[item]!)).map((item) => [item]);
  if (forced.length || reducedCosts.some(hopeless)) {
    return cheaperThan(ceiling, { demands: [...forced, ...demands], costs }, budget);
  }

  const tightest = demands.reduce((least, items) => (items.length < least.length ? items : least));
  for (const item of tightest.toSorted((a, b) => reducedCosts[a]! - reducedCosts[b]!)) {
    if (hopeless(reducedCosts[item]!)) break;
    const found = cheaperThan(ceiling, { demands: [[item], ...demands], costs }, budget);
    if (found) [best, ceiling] = [found, costOf(found, costs)];
    demands = demands.map((items) => items.filter((other) => other !== item));
  }
  return best;
}
