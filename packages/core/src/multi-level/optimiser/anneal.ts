import type { Budget } from '../../search/budget.ts';
import type { Graph } from '../graph/graph.ts';
import type { Annealer } from './annealer.ts';

/** A graph with its figures as the search counts them. */
interface Found {
  graph: Graph;
  cost: number;
  delay: number;
}

export interface Round {
  start: Graph;
  steps: number;
  /** Circuits slower than this are passed through, but not kept. */
  maxDelay: number;
  /** Nothing costs less, so the round may end there. */
  floor: number;
  /** The round is too short to melt the circuit. */
  gentle?: boolean;
  /** Called often, with the steps that the budget has yet to be told. Throw from it to cancel. */
  onSteps?: (spent: number) => void;
}

const STEPS_TO_SET_UP = 10_000;
const GENTLE_HEAT = 200;
const MOVES_AT_ONE_HEAT = 16;

/** A small circuit can be melted whole and found again; a large one only bears warming. */
const hottest = (cost: number) => Math.min(720, 120 + 18_000 / cost);

/** One cooling from hot to cold. Returns the cheapest graph met, the fastest among equals. */
export function anneal(
  annealer: Annealer,
  { start, steps, maxDelay, floor, gentle, onSteps }: Round,
  budget: Budget,
): Found | undefined {
  const { network, penalty } = annealer;
  let best: Found | undefined;

  function look(): void {
    if (best && network.cost > best.cost) return;
    penalty.measure();
    const [cost, { delay }] = [network.cost + penalty.bufferCost, penalty];
    if (delay <= maxDelay && (!best || (cost - best.cost || delay - best.delay) < 0)) {
      best = { graph: network.save(), cost, delay };
    }
  }

  annealer.start(start, maxDelay);
  look();
  const first = network.steps;
  const hot = gentle ? GENTLE_HEAT : hottest(network.cost);
  for (
    let spent = 0;
    spent < steps && network.gateCount && best?.cost !== floor;
    spent = network.steps - first
  ) {
    onSteps?.(spent);
    const heat = Math.floor(hot * (1 - (0.7 * spent) / steps));
    for (let move = 0; move < MOVES_AT_ONE_HEAT && network.gateCount; move++) if (annealer.move(heat)) look();
  }
  budget.spend(STEPS_TO_SET_UP + network.steps - first);
  return best;
}
