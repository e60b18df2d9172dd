import type { Target } from '../../circuit/target.ts';
import type { Budget } from '../../search/budget.ts';
import type { Random } from '../../search/random.ts';
import { LIBRARIES, type Graph } from '../graph/graph.ts';
import { anneal } from './anneal.ts';
import { Annealer } from './annealer.ts';
import { Network } from './network.ts';
import { everyRow, type Rows } from './rows.ts';
import { cutWindow, spliceWindow, type WindowSize } from './window.ts';

export function annealerFor(
  graph: Graph,
  rows: Rows,
  freeInverses: boolean[],
  target: Target,
  random: Random,
): Annealer {
  const { inverterCost } = LIBRARIES[target.basis];
  const network = new Network(
    graph,
    rows,
    inverterCost,
    freeInverses.map((free) => (free ? 0 : inverterCost)),
  );
  return new Annealer(network, target, random);
}

interface WindowRound {
  size: WindowSize;
  steps: number;
  /** The window may not get slower. */
  keepsDelay: boolean;
  gentle: boolean;
}

/** The graph with one random window annealed, if a window could be cut and put back. */
export function annealWindow(
  graph: Graph,
  target: Target,
  { size, steps, keepsDelay, gentle }: WindowRound,
  random: Random,
  budget: Budget,
): Graph | undefined {
  const window = graph.gates.length ? cutWindow(graph, size, random) : undefined;
  if (!window) return undefined;
  const { leaves, exits, invertedOutside } = window;
  const free = leaves.map(
    (leaf, index) => invertedOutside[index]! || (leaf <= graph.inputCount && !target.singlePhase),
  );
  const annealer = annealerFor(window.graph, everyRow(leaves.length, exits.length), free, target, random);
  annealer.start(window.graph, Infinity);
  const maxDelay = keepsDelay ? annealer.penalty.delay : Infinity;
  const found = anneal(annealer, { start: window.graph, steps, maxDelay, floor: 0, gentle }, budget);
  return found && spliceWindow(graph, window, found.graph);
}
