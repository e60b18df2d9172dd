import type { Specification } from '../boolean/specification.ts';
import { verified } from '../circuit/check.ts';
import type { Circuit } from '../circuit/circuit.ts';
import { validateTarget, type Target } from '../circuit/target.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { Budget } from '../search/budget.ts';
import { conversions } from './bases/convert.ts';
import type { Graph } from './graph/graph.ts';
import { shannonGraph } from './graph/shannon.ts';
import { leastCost } from './lower-bound.ts';
import { messages } from './messages.ts';
import { Optimiser } from './optimiser/optimiser.ts';
import { graphOfDefinitions, textbookRoutes } from './textbook.ts';

/** Part of the key of stored results: raise it whenever a search may end elsewhere. */
export const CORE_VERSION = 1;
export const MAX_EFFORT = 100;

const SMALL_STEPS = 40_000_000;
const LARGE_STEPS = 240_000_000;
const PROGRESS_REPORTS = 20;

export interface Progress {
  fraction: number;
  best: Circuit;
}

interface SynthesisOptions {
  /** A multiple of the usual number of steps. With 0 there is no search, and the textbook's circuit is returned. */
  effort?: number;
  seed?: number;
  /** Gets verified circuits. Throw from it to cancel. */
  onProgress?: (progress: Progress) => void;
}

interface Synthesis {
  circuit: Circuit;
  /** No circuit is cheaper. Otherwise it is only the best found. */
  proven: boolean;
  steps: number;
}

export function validateEffort(effort: number): void {
  if (!(effort >= 0 && effort <= MAX_EFFORT))
    refuse(messages.effort({ effort: String(effort), most: MAX_EFFORT }));
}

/** An optimiser that holds the textbook's circuits, with the budget for its search. */
class Search {
  readonly budget: Budget;
  readonly optimiser: Optimiser;
  readonly floor: number;
  readonly starts: Graph[];
  private readonly specification: Specification;
  private readonly target: Target;

  constructor(
    specification: Specification,
    target: Target,
    { effort = 1, seed = 1, onProgress }: SynthesisOptions,
  ) {
    validateTarget(target);
    validateEffort(effort);
    const { inputs, outputs } = specification;
    this.specification = specification;
    this.target = target;
    this.floor = leastCost(specification);
    this.budget = new Budget(effort * (outputs.length > 1 || inputs.length > 6 ? LARGE_STEPS : SMALL_STEPS));
    this.optimiser = new Optimiser(specification, target, seed, this.floor);

    const routes = textbookRoutes(specification, 0.1 / outputs.length);
    const textbook = conversions(specification, routes, target);
    const graphs = textbook.map(({ source, stages }) =>
      graphOfDefinitions(stages.at(-1)?.definitions ?? source, specification, target),
    );
    const diagram = effort ? shannonGraph(specification, target) : undefined;
    const bestOfRoutes = routes.map((route) => graphs[textbook.findIndex((one) => one.route === route)]!);
    this.starts = [...bestOfRoutes, ...(diagram ? [diagram] : [])];
    // A circuit with duplicated gates is not what its graph would be written out as.
    graphs.forEach((graph, place) => this.optimiser.offer(graph, textbook[place]!.circuit));
    if (diagram) this.optimiser.offer(diagram);

    let reports = 0;
    this.optimiser.onRound = () => {
      const fraction = Math.min(1, this.budget.spent / this.budget.limit);
      if (!onProgress || fraction * PROGRESS_REPORTS < reports) return;
      reports = Math.floor(fraction * PROGRESS_REPORTS) + 1;
      onProgress({ fraction, best: this.best() });
    };
    if (effort) this.optimiser.onRound();
  }

  best(): Circuit {
    return this.checked(this.optimiser.cheapest(this.target.goal === 'delay' ? 0 : Infinity).circuit);
  }

  checked(circuit: Circuit): Circuit {
    return verified(circuit, this.specification, this.target);
  }

  /** Spends a share of the budget within a delay. */
  spend(share: number, maxDelay: number, starts?: readonly Graph[]): void {
    this.optimiser.search(maxDelay, share * this.budget.limit, this.budget, starts);
  }

  /** Asks for one level less than the fastest circuit has, again and again. */
  hasten(share: number): void {
    for (let round = 0; round < 4; round++) {
      const { delay } = this.optimiser.cheapest(0).circuit;
      // Any two-level form is as fast as can be, but for a lone gate, which is also the cheapest.
      if (delay > 2) this.spend(share / 4, delay - 1);
    }
  }
}

/** The cheapest circuit that a seeded search finds, the faster among equals; or with the goal `delay` the reverse. */
export function synthesize(
  specification: Specification,
  target: Target,
  options: SynthesisOptions = {},
): Synthesis {
  const search = new Search(specification, target, options);
  const { optimiser, budget, starts, floor } = search;
  if (target.goal === 'delay') {
    search.spend(0.2, Infinity, starts);
    search.hasten(0.4);
    search.spend(1 - budget.spent / budget.limit, optimiser.cheapest(0).circuit.delay);
  } else {
    search.spend(0.85, Infinity, starts);
    search.spend(0.15, optimiser.cheapest().circuit.delay - 1);
  }
  const circuit = search.best();
  return { circuit, proven: circuit.cost <= floor, steps: budget.spent };
}

/** The cheapest circuit found for each delay that saves anything: the fastest first, the cheapest last. */
export function tradeOff(
  specification: Specification,
  target: Target,
  options: SynthesisOptions = {},
): Circuit[] {
  const search = new Search(specification, target, options);
  const { optimiser, starts } = search;
  search.spend(0.4, Infinity, starts);
  search.hasten(0.15);
  const [fastest, slowest] = [optimiser.cheapest(0).circuit.delay, optimiser.cheapest().circuit.delay];
  for (let delay = fastest; delay < slowest; delay++) search.spend(0.45 / (slowest - fastest), delay);
  return optimiser.front.map(({ circuit }) => search.checked(circuit));
}
