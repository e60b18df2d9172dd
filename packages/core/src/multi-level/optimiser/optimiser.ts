import type { Specification } from '../../boolean/specification.ts';
import { measured, type Circuit } from '../../circuit/circuit.ts';
import type { Target } from '../../circuit/target.ts';
import type { Budget } from '../../search/budget.ts';
import { Random } from '../../search/random.ts';
import type { Graph } from '../graph/graph.ts';
import { netlistOf, type Pins } from '../graph/netlist.ts';
import { anneal } from './anneal.ts';
import { annealerFor, annealWindow } from './anneal-window.ts';
import { careRows } from './rows.ts';

/** Whole truth tables are used up to this many inputs, and windows past it. */
const MAX_WHOLE_INPUTS = 12;
const WINDOW = { leaves: 8, gates: 28 };
const STEPS_PER_WINDOW = 250_000;
/** Cutting, splicing and measuring a graph, for each of its gates. */
const STEPS_PER_SPLICED_GATE = 300;

interface Candidate {
  graph: Graph;
  circuit: Circuit;
}

/** The search for one specification and target. It keeps the cheapest circuit that it has met for each delay. */
export class Optimiser {
  /** Called after each round, when `cheapest` may have changed. */
  onRound?: () => void;
  private readonly byItsDelay = new Map<number, Candidate>();
  private readonly random: Random;
  private readonly problem: Pins | Specification;
  private readonly target: Target;
  private readonly floor: number;

  /** Given only pins, without tables, it works by windows. No circuit costs less than `floor`. */
  constructor(problem: Pins | Specification, target: Target, seed: number, floor = 0) {
    this.problem = problem;
    this.target = target;
    this.floor = floor;
    this.random = new Random(seed);
  }

  offer(graph: Graph, circuit = measured(netlistOf(graph, this.problem, this.target))): Candidate {
    const candidate = { graph, circuit };
    const { cost, delay } = circuit;
    if (cost < (this.byItsDelay.get(delay)?.circuit.cost ?? Infinity)) this.byItsDelay.set(delay, candidate);
    return candidate;
  }

  /** The circuits that no other beats in both figures: the fastest first, the cheapest last. */
  get front(): Candidate[] {
    const front: Candidate[] = [];
    for (const candidate of [...this.byItsDelay.values()].sort((a, b) => a.circuit.delay - b.circuit.delay)) {
      if (candidate.circuit.cost < (front.at(-1)?.circuit.cost ?? Infinity)) front.push(candidate);
    }
    return front;
  }

  /** The cheapest circuit within a delay, or else the fastest. */
  cheapest(maxDelay = Infinity): Candidate {
    const { front } = this;
    return front.findLast(({ circuit }) => circuit.delay <= maxDelay) ?? front[0]!;
  }

  /** Spends `steps` of the budget on the cheapest circuit within a delay, beginning with each of `starts`. */
  search(maxDelay: number, steps: number, budget: Budget, starts: readonly Graph[] = []): void {
    const end = budget.spent + steps;
    const improvable = ({ graph, circuit }: Candidate) => graph.gates.length > 0 && circuit.cost > this.floor;
    const going = () => budget.spent < end && improvable(this.cheapest(maxDelay));
    const tables =
      hasTables(this.problem) && this.problem.inputs.length <= MAX_WHOLE_INPUTS ? this.problem : undefined;
    const words = tables ? Math.ceil(2 ** tables.inputs.length / 32) : Infinity;
    /** About what it takes to anneal a whole circuit once. */
    const roundSteps = (cost: number) => 2500 * cost ** 2 * Math.sqrt(words);
    const current = () => this.cheapest(maxDelay);

    // Windows go first, until the circuit is small enough for the whole tables to repay their price.
    const windowsEnd = tables ? budget.spent + steps / 2 : end;
    let candidate = current();
    while (going() && budget.spent < windowsEnd && roundSteps(candidate.circuit.cost) > 4 * steps) {
      candidate = this.improveWindow(candidate, maxDelay, budget);
      this.onRound?.();
    }
    if (!tables || !going()) return;

    const rows = careRows(tables, this.random);
    const queue = starts.filter(({ gates }) => gates.length <= 2 * current().graph.gates.length + 8);
    const share = roundSteps(current().circuit.cost);
    if (share * (queue.length + 2) > steps) queue.length = 0;
    while (going()) {
      const start = queue.pop() ?? current().graph;
      const annealer = annealerFor(
        start,
        rows,
        tables.inputs.map(() => !this.target.singlePhase),
        this.target,
        this.random,
      );
      const round = {
        start,
        maxDelay,
        floor: this.floor,
        steps: Math.min(end - budget.spent, Math.max(share, steps / 24)),
      };
      const found = anneal(annealer, round, budget);
      if (found) this.offer(found.graph);
      this.onRound?.();
    }
  }

  private improveWindow(candidate: Candidate, maxDelay: number, budget: Budget): Candidate {
    const { graph, circuit } = candidate;
    budget.spend(STEPS_PER_SPLICED_GATE * (1 + graph.gates.length));
    const round = {
      size: WINDOW,
      steps: Math.min(STEPS_PER_WINDOW, budget.limit / 8),
      keepsDelay: maxDelay < Infinity,
      gentle: true,
    };
    const spliced = annealWindow(graph, this.target, round, this.random, budget);
    if (!spliced) return candidate;
    const next = this.offer(spliced);
    return next.circuit.cost <= circuit.cost && next.circuit.delay <= Math.max(maxDelay, circuit.delay)
      ? next
      : candidate;
  }
}

const hasTables = (problem: Pins | Specification): problem is Specification =>
  problem.outputs.every((output) => 'table' in output);
