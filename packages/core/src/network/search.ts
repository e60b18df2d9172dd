import type { Specification } from '../boolean/specification.ts';
import type { Target } from '../circuit/target.ts';
import type { Graph } from '../multi-level/graph/graph.ts';
import type { Pins } from '../multi-level/graph/netlist.ts';
import { annealerFor, annealWindow } from '../multi-level/optimiser/anneal-window.ts';
import { anneal } from '../multi-level/optimiser/anneal.ts';
import { careRows, type Rows } from '../multi-level/optimiser/rows.ts';
import { Budget } from '../search/budget.ts';
import { Random } from '../search/random.ts';
import { compareEntries, entryOf, needsNetlist, type Entry } from './entry.ts';
import { mapped } from './map.ts';
import { Sampler } from './sampler.ts';

const STEPS_PER_PIN = 1_000_000;
const MAX_STEPS = 600_000_000;
/** Cutting, splicing and measuring a graph, for each of its gates. */
const STEPS_PER_SPLICED_GATE = 25;
const STEPS_PER_WRITTEN_GATE = 240;
const STEPS_PER_WINDOW_GATE = 4000;
const WINDOWS = [
  { leaves: 5, gates: 12 },
  { leaves: 6, gates: 20 },
  { leaves: 8, gates: 28 },
  { leaves: 9, gates: 40 },
];
/** A dearer circuit is improved by windows alone. */
const MAX_WHOLE_COST = 3000;
/** A start that is dearer than the best by more than this would not catch up. */
const MAX_HANDICAP = 300;

/** A race of starts: all are improved for a while, then the better half, and so on. */
export class Race {
  private entries: Entry[] = [];
  private budget = new Budget(0);
  private onRound?: (fraction: number) => void;
  private readonly pins: Pins;
  private readonly target: Target;
  private readonly random: Random;
  private readonly rows: Rows | Sampler;

  /** Whole circuits are annealed on truth tables, with their don't-cares, or else on a sample. */
  constructor(pins: Pins, rows: Specification | Sampler, target: Target, seed: number) {
    this.pins = pins;
    this.target = target;
    this.random = new Random(seed);
    this.rows = rows instanceof Sampler ? rows : careRows(rows, this.random);
  }

  get best(): Entry {
    return this.entries.reduce((best, entry) => (compareEntries(entry, best) < 0 ? entry : best));
  }

  enter(graph: Graph): void {
    this.entries.push(entryOf(mapped(graph, this.target, this.random), this.pins, this.target));
  }

  run(effort: number, onRound: (fraction: number) => void): void {
    const { cost } = this.best;
    const budget = (this.budget = new Budget(effort * Math.min(MAX_STEPS, STEPS_PER_PIN * cost)));
    this.onRound = onRound;
    this.entries = this.entries
      .sort(compareEntries)
      .filter((entry) => entry.cost <= cost + Math.min(cost, MAX_HANDICAP));
    for (let heats = Math.ceil(Math.log2(this.entries.length)) + 1; heats > 0; heats--) {
      const share = Math.floor((budget.limit - budget.spent) / heats / this.entries.length);
      this.entries.forEach((_, place) => this.improve(place, share));
      this.entries = this.entries.sort(compareEntries).slice(0, Math.ceil(this.entries.length / 2));
    }
  }

  /** Windows go first, and for longer the larger the circuit: they are cheap, but blind to what surrounds them. */
  private improve(place: number, steps: number): void {
    const { budget, rows } = this;
    const windowShare =
      rows instanceof Sampler ? Math.min(0.6, 0.05 + this.entries[place]!.cost / 3000) : 0.1;
    const [windowsEnd, end] = [budget.spent + windowShare * steps, budget.spent + steps];
    while (budget.spent < end && this.entries[place]!.graph.gates.length) {
      const entry = this.entries[place]!;
      const isWhole =
        budget.spent > windowsEnd &&
        entry.cost <= MAX_WHOLE_COST &&
        !(rows instanceof Sampler && rows.isStuck);
      const graph = isWhole ? this.annealWhole(entry, end - budget.spent) : this.annealPart(entry);
      const next = graph && entryOf(graph, this.pins, this.target);
      if (next && compareEntries(next, entry) <= 0) this.entries[place] = next;
      this.report();
    }
  }

  private report(unpaid = 0): void {
    this.onRound?.(Math.min(1, (this.budget.spent + unpaid) / this.budget.limit));
  }

  private annealWhole({ graph, cost, delay }: Entry, most: number): Graph | undefined {
    const { target, rows, random, budget } = this;
    const oneCooling = Math.ceil(1000 * cost ** 2 * Math.sqrt(rows instanceof Sampler ? 32 : rows.words));
    const round = {
      start: graph,
      steps: Math.min(most, oneCooling),
      // With the goal `delay`, every other round asks for a level less.
      maxDelay: delay > 2 ? delay - random.below(2) : delay || Infinity,
      floor: 0,
      onSteps: (unpaid: number) => this.report(unpaid),
    };
    if (rows instanceof Sampler) return rows.anneal(round, budget);
    const freeInverses = this.pins.inputs.map(() => !target.singlePhase);
    return anneal(annealerFor(graph, rows, freeInverses, target, random), round, budget)?.graph;
  }

  private annealPart({ graph, delay }: Entry): Graph | undefined {
    const { target, random, budget } = this;
    budget.spend(
      (needsNetlist(target) ? STEPS_PER_WRITTEN_GATE : STEPS_PER_SPLICED_GATE) * (100 + graph.gates.length),
    );
    // Now and then, gates are merged and their phases chosen across all windows.
    if (random.below(8 + graph.gates.length) < 2) return mapped(graph, target, random);
    const size = WINDOWS[random.below(WINDOWS.length)]!;
    const round = {
      size,
      steps: STEPS_PER_WINDOW_GATE * size.gates,
      keepsDelay: delay > 0,
      gentle: random.chance(512),
    };
    return annealWindow(graph, target, round, random, budget);
  }
}
