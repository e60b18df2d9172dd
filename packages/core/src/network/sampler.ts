import type { Clauses } from '../analysis/clauses.ts';
import type { Target } from '../circuit/target.ts';
import type { Graph } from '../multi-level/graph/graph.ts';
import { annealerFor } from '../multi-level/optimiser/anneal-window.ts';
import type { Round } from '../multi-level/optimiser/anneal.ts';
import type { Annealer } from '../multi-level/optimiser/annealer.ts';
import type { Budget } from '../search/budget.ts';
import { Random } from '../search/random.ts';
import { differences } from './differences.ts';

const RANDOM_WORDS = 4;
const MAX_WORDS = 96;
/** With each counterexample go so many vectors that differ from it in one input. */
const NEIGHBOURS = 2;
const STEPS_PER_CHECK = 30_000;
const STEPS_PER_CHECKED_GATE = 1000;
const STEPS_PER_UNDECIDED_CHECK = 5_000_000;
const MAX_UNDECIDED = 4;
const [SHORTEST_BURST, LONGEST_BURST] = [0.1, 8];
const HEAT = 200;

/**
 * Anneals a whole circuit that has too many inputs for truth tables, on a sample of rows. After each burst of moves
 * SAT either confirms it, or gives rows that join the sample while the burst is undone.
 */
export class Sampler {
  /** For each 32 rows, a word for each input. */
  private readonly sample: Int32Array[] = [];
  private learnt = 0;
  private undecided = 0;
  /** The steps of a burst, as a multiple of those of its check. */
  private burst = 1;
  private readonly inputCount: number;
  private readonly target: Target;
  private readonly newSolver: () => Clauses;
  private readonly random: Random;

  constructor(inputCount: number, target: Target, newSolver: () => Clauses, seed: number) {
    this.inputCount = inputCount;
    this.target = target;
    this.newSolver = newSolver;
    this.random = new Random(seed);
    while (this.sample.length < RANDOM_WORDS) this.sample.push(this.randomWords());
  }

  /** The circuit is too hard for the solver, as a multiplier is. */
  get isStuck(): boolean {
    return this.undecided >= MAX_UNDECIDED;
  }

  /** One cooling. Returns the cheapest confirmed graph. */
  anneal({ start, steps, maxDelay, onSteps }: Round, budget: Budget): Graph {
    const end = budget.spent + steps;
    let [sound, best, least] = [start, start, Infinity];
    let annealer: Annealer | undefined;
    while (budget.spent < end && sound.gates.length && !this.isStuck) {
      onSteps?.(0);
      annealer ??= this.annealerOf(sound, maxDelay);
      const { network, penalty } = annealer;
      const check = STEPS_PER_CHECK + STEPS_PER_CHECKED_GATE * sound.gates.length;
      const heat = HEAT * (0.1 + (end - budget.spent) / steps);
      const first = network.steps;
      while (network.gateCount && network.steps - first < this.burst * check) annealer.move(heat);
      budget.spend(Math.ceil(network.steps - first + check));
      const graph = network.save();
      const vectors = differences(sound, graph, this.newSolver());
      if (vectors?.length === 0) {
        sound = graph;
        this.burst = Math.min(LONGEST_BURST, this.burst * 1.3);
        penalty.measure();
        const cost = network.cost + penalty.bufferCost;
        if (cost <= least && penalty.delay <= maxDelay) [best, least] = [graph, cost];
        continue;
      }
      annealer = undefined;
      this.burst = Math.max(SHORTEST_BURST, this.burst * 0.8);
      if (vectors) vectors.forEach((vector) => this.learn(vector));
      else {
        this.undecided++;
        budget.spend(STEPS_PER_UNDECIDED_CHECK);
      }
    }
    return best;
  }

  private randomWords(): Int32Array {
    return new Int32Array(this.inputCount).map(() => this.random.bits());
  }

  private learn(vector: readonly boolean[]): void {
    for (let copy = 0; copy <= NEIGHBOURS; copy++) {
      const row = this.learnt++ % (32 * (MAX_WORDS - RANDOM_WORDS));
      const words = (this.sample[RANDOM_WORDS + (row >> 5)] ??= this.randomWords());
      const flipped = copy ? this.random.below(this.inputCount) : -1;
      vector.forEach(
        (value, input) =>
          (words[input] = (words[input]! & ~(1 << row)) | (Number(value !== (input === flipped)) << row)),
      );
    }
  }

  private annealerOf(graph: Graph, maxDelay: number): Annealer {
    const { sample, inputCount, target } = this;
    const words = sample.length;
    const rows = {
      words,
      inputs: new Int32Array(inputCount * words).map((_, at) => sample[at % words]![Math.floor(at / words)]!),
      cares: new Int32Array(graph.outputs.length * words).fill(-1),
    };
    const annealer = annealerFor(
      graph,
      rows,
      Array<boolean>(inputCount).fill(!target.singlePhase),
      target,
      this.random,
    );
    annealer.start(graph, maxDelay);
    return annealer;
  }
}
