import type { Specification } from '../boolean/specification.ts';
import type { Circuit } from '../circuit/circuit.ts';
import type { Target } from '../circuit/target.ts';
import { Budget } from '../search/budget.ts';
import type { Graph } from './graph/graph.ts';
import type { Pins } from './graph/netlist.ts';
import { Optimiser } from './optimiser/optimiser.ts';
import { validateEffort } from './synthesize.ts';

const STEPS = 80_000_000;

export interface ImproveOptions {
  effort?: number;
  seed?: number;
  /** Throw from it to cancel. */
  onProgress?: (fraction: number) => void;
}

/** The cheapest circuit found from some right ones. Given no tables it keeps all their values. The caller checks it. */
export function improve(
  starts: readonly Graph[],
  problem: Pins | Specification,
  target: Target,
  { effort = 1, seed = 1, onProgress }: ImproveOptions = {},
): Circuit {
  validateEffort(effort);
  const budget = new Budget(effort * STEPS);
  const optimiser = new Optimiser(problem, target, seed);
  for (const graph of starts) optimiser.offer(graph);
  optimiser.onRound = () => onProgress?.(Math.min(1, budget.spent / budget.limit));
  const maxDelay = target.goal === 'delay' ? optimiser.cheapest(0).circuit.delay : Infinity;
  optimiser.search(maxDelay, budget.limit, budget, starts);
  return optimiser.cheapest(maxDelay).circuit;
}
