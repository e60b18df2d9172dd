import type { Specification } from '../boolean/specification.ts';
import { measured } from '../circuit/circuit.ts';
import type { Target } from '../circuit/target.ts';
import { LIBRARIES, type Graph } from '../multi-level/graph/graph.ts';
import { netlistOf, type Pins } from '../multi-level/graph/netlist.ts';
import { annealerFor, annealWindow } from '../multi-level/optimiser/anneal-window.ts';
import { anneal } from '../multi-level/optimiser/anneal.ts';
import { careRows, type Rows } from '../multi-level/optimiser/rows.ts';
import { Budget } from '../search/budget.ts';
import { Random } from '../search/random.ts';
import { mapped } from './map.ts';

declare const process: any;
declare const console: any;
const P = (n: string, d: number) => Number(process.env[n] ?? d);
const STEPS_PER_PIN = 1_000_000;
const MAX_STEPS = 600_000_000;
/** Cutting, splicing and measuring a graph, for each of its gates. */
const STEPS_PER_SPLICED_GATE = 40;
const STEPS_PER_WINDOW_GATE = P('WS', 4000);
const WINDOWS = [
  { leaves: 5, gates: 12 },
  { leaves: 6, gates: 20 },
  { leaves: 8, gates: 28 },
  { leaves: P('WL', 9), gates: P('WG', 40) },
];

export interface Entry {
  graph: Graph;
  cost: number;
  /** It is 0 unless the goal is delay. */
  delay: number;
}

const compare = (a: Entry, b: Entry) => a.delay - b.delay || a.cost - b.cost;

/** A race of starts: all are improved for a while, then the better half, and so on. */
export class Race {
  private entries: Entry[] = [];
  private readonly pins: Pins;
  private readonly target: Target;
  private readonly random: Random;
  private readonly rows: Rows | undefined;

  /** With `tables` it also anneals whole circuits, and uses their don't-cares. */
  constructor(pins: Pins, tables: Specification | undefined, target: Target, seed: number) {
    this.pins = pins;
    this.target = target;
    this.random = new Random(seed);
    this.rows = tables && careRows(tables, this.random);
  }

  get best(): Entry {
    return this.entries.reduce((best, entry) => (compare(entry, best) < 0 ? entry : best));
  }

  enter(graph: Graph): void {
    this.entries.push(this.entryOf(mapped(graph, this.target, this.random)));
  }

  run(effort: number, onRound: (fraction: number) => void): void {
    const { cost } = this.best;
    const budget = new Budget(effort * Math.min(MAX_STEPS, STEPS_PER_PIN * cost));
    // A large circuit cannot be improved far enough for a much worse start to catch up.
    const hopeful = cost * (1 + P('H', 150) / (cost + 1));
    if (process.env.V) console.log(this.entries.map((e) => e.cost).join(' '));
    this.entries = this.entries.sort(compare).filter((entry, at) => !at || entry.cost <= hopeful);
    for (let heats = Math.ceil(Math.log2(this.entries.length)) + 1; heats > 0; heats--) {
      const share = (budget.limit - budget.spent) / heats / this.entries.length;
      this.entries.forEach((_, at) => {
        const spent = { windows: 0, whole: 0 };
        while (spent.windows + spent.whole < share && this.entries[at]!.graph.gates.length > 1) {
          const [entry, before] = [this.entries[at]!, budget.spent];
          const steps = this.wholeSteps(entry);
          const isWhole =
            steps < P('WF', 4) * share && P('WR', 3) * spent.windows > spent.whole + P('W0', 0.3) * share;
          const graph = isWhole
            ? this.annealWhole(entry, Math.min(steps, share - spent.windows - spent.whole), budget)
            : this.annealPart(entry, budget);
          const next = graph && this.entryOf(graph);
          if (next && compare(next, entry) <= 0) this.entries[at] = next;
          spent[isWhole ? 'whole' : 'windows'] += budget.spent - before;
          onRound(Math.min(1, budget.spent / budget.limit));
        }
      });
      if (process.env.V) console.log('  ', this.entries.map((e) => e.cost).join(' '));
      this.entries = this.entries.sort(compare).slice(0, Math.ceil(this.entries.length / 2));
    }
  }

  /** About what it takes to anneal a whole circuit once. */
  private wholeSteps({ cost }: Entry): number {
    return this.rows ? P('WW', 1000) * cost ** 2 * Math.sqrt(this.rows.words) : Infinity;
  }

  private annealWhole({ graph, delay }: Entry, steps: number, budget: Budget): Graph | undefined {
    const { target } = this;
    const annealer = annealerFor(
      graph,
      this.rows!,
      this.pins.inputs.map(() => !target.singlePhase),
      target,
      this.random,
    );
    return anneal(annealer, { start: graph, steps, maxDelay: delay || Infinity, floor: 0 }, budget)?.graph;
  }

  private annealPart({ graph, delay }: Entry, budget: Budget): Graph | undefined {
    const { target, random } = this;
    budget.spend(STEPS_PER_SPLICED_GATE * (this.isPlain ? 1 : 6) * (100 + graph.gates.length));
    if (random.below(8 + graph.gates.length) < 2) return mapped(graph, target, random);
    const size = WINDOWS[random.below(WINDOWS.length)]!;
    const round = {
      size,
      steps: STEPS_PER_WINDOW_GATE * size.gates,
      keepsDelay: delay > 0,
      gentle: random.chance(P('G', 512)),
    };
    return annealWindow(graph, target, round, random, budget);
  }

  /** The cost can be read off the graph, with no need to write out its inverters and buffers. */
  private get isPlain(): boolean {
    return this.target.goal !== 'delay' && this.target.fanOut === undefined;
  }

  private entryOf(graph: Graph): Entry {
    const { target } = this;
    if (!this.isPlain) {
      const { cost, delay } = measured(netlistOf(graph, this.pins, target));
      return { graph, cost, delay: target.goal === 'delay' ? delay : 0 };
    }
    const { inputCount, gates, outputs } = graph;
    const hasInverse = new Uint8Array(1 + inputCount + gates.length).fill(
      1,
      0,
      target.singlePhase ? 1 : 1 + inputCount,
    );
    const { inverterCost } = LIBRARIES[target.basis];
    let cost = 0;
    function read(literal: number): void {
      if (!(literal & 1) || hasInverse[literal >> 1]) return;
      hasInverse[literal >> 1] = 1;
      cost += inverterCost;
    }
    for (const { fanins } of gates) {
      cost += fanins.length;
      fanins.forEach(read);
    }
    outputs.forEach(read);
    return { graph, cost, delay: 0 };
  }
}
