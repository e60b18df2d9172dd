import type { Netlist, Signal } from '../../circuit/circuit.ts';
import { Budget } from '../../search/budget.ts';
import { Random } from '../../search/random.ts';
import { solveCovering } from '../../two-level/covering/solve.ts';
import { loadSolver, type Clauses } from '../clauses.ts';
import { FaultSimulator } from './fault-simulator.ts';
import { collapsedFaults, driverOf, Lines, STEM, type LineFault } from './lines.ts';
import { Podem } from './podem.ts';
import { testBySat } from './prove.ts';

const RANDOM_VECTORS = 256;
const PASSES = 2;
const BACKTRACKS = 30;
/** For the further faults that are packed into a vector. */
const FURTHER_BACKTRACKS = 2;
const STEPS_PER_VECTOR = 600_000;
const COVERING_STEPS = 20_000_000;

/** A signal stuck at a value: everywhere, or only where one gate reads it. */
export interface Fault {
  signal: Signal;
  branch?: { gate: Signal; pin: number };
  value: 0 | 1;
}

export interface FaultTest {
  /** They show every fault that can be shown, and none of them can be left out. */
  vectors: string[];
  /** The number of equivalence classes of single stuck-at faults. */
  faults: number;
  /** Proven to have no test. */
  redundant: Fault[];
  /** Neither tested nor proven redundant within the solver's budget. */
  undecided: Fault[];
}

export function describeFault(lines: Lines, fault: LineFault): Fault {
  const { node, pin, value } = fault;
  const driver = driverOf(lines, fault);
  const isBranch = pin !== STEM && lines.readers[driver]!.length + lines.isOutput[driver]! > 1;
  return {
    signal: lines.signals[driver]!,
    ...(isBranch && { branch: { gate: lines.signals[node]!, pin } }),
    value,
  };
}

class Generator {
  /** What the SAT solver said of the faults that PODEM gave up on. */
  readonly verdicts = new Map<LineFault, ReturnType<typeof testBySat>>();
  readonly simulator: FaultSimulator;
  private readonly podem: Podem;
  private readonly lines: Lines;
  private readonly random: Random;
  private readonly newClauses: () => Clauses;

  constructor(lines: Lines, random: Random, newClauses: () => Clauses) {
    this.lines = lines;
    this.random = random;
    this.newClauses = newClauses;
    this.simulator = new FaultSimulator(lines);
    this.podem = new Podem(lines, random);
  }

  filled(cube: string): string {
    return cube.replace(/X/g, () => (this.random.bits() < 0 ? '1' : '0'));
  }

  /** A test set made for the faults in this order, each vector packed with as many as it can take. */
  pass(faults: readonly LineFault[], onProgress: (fraction: number) => void): string[] {
    const vectors: string[] = [];
    for (let open = faults; open.length;) {
      const first = open.findIndex((fault) => this.begin(fault));
      if (first < 0) break;
      open = open.slice(first + 1);
      const end = this.podem.steps + STEPS_PER_VECTOR;
      for (const fault of open) {
        if (this.podem.steps > end) break;
        if (typeof this.verdicts.get(fault) !== 'string') this.podem.extend(fault, FURTHER_BACKTRACKS);
      }
      // The inputs that are still free take the best of 32 random fillings.
      const { cube } = this.podem;
      const fillings = Array.from({ length: 32 }, () => this.filled(cube));
      this.simulator.load(fillings);
      const words = open.map((fault) => this.simulator.detections(fault));
      const counts = fillings.map((_, bit) => words.reduce((count, word) => count + ((word >> bit) & 1), 0));
      const best = counts.indexOf(Math.max(...counts));
      vectors.push(fillings[best]!);
      open = open.filter((_, place) => !((words[place]! >> best) & 1));
      onProgress(1 - open.length / faults.length);
    }
    return vectors;
  }

  /** Starts a vector with a test for the fault, if it has one. */
  private begin(fault: LineFault): boolean {
    const { podem, verdicts } = this;
    podem.clear();
    if (!verdicts.has(fault)) {
      if (podem.extend(fault, BACKTRACKS)) return true;
      verdicts.set(fault, testBySat(this.lines, fault, this.newClauses()));
    }
    const verdict = verdicts.get(fault)!;
    return typeof verdict !== 'string' && podem.extend(fault, 0, verdict);
  }
}

/**
 * A short complete test for single stuck-at faults. PODEM finds most tests and packs them, SAT settles the
 * rest, and a covering solver picks the fewest of the vectors, as fault simulation shows them.
 */
export async function generateTest(
  circuit: Netlist,
  { seed = 1, onProgress }: { seed?: number; onProgress?: (progress: { fraction: number }) => void } = {},
): Promise<FaultTest> {
  const lines = new Lines(circuit);
  const generator = new Generator(lines, new Random(seed), await loadSolver());
  const { simulator, verdicts } = generator;
  const all = collapsedFaults(lines);

  // Faults that few vectors show go first; the easy ones are then caught on the way.
  const probes = Array.from({ length: RANDOM_VECTORS }, () => generator.filled('X'.repeat(lines.inputCount)));
  let ease = simulator.table(all, probes).map(({ length }) => length);
  const pool: string[] = [];
  let table: number[][] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    const order = [...all.keys()].sort((a, b) => ease[a]! - ease[b]!).map((place) => all[place]!);
    pool.push(...generator.pass(order, (fraction) => onProgress?.({ fraction: (pass + fraction) / PASSES })));
    table = simulator.table(all, pool);
    ease = table.map(({ length }, place) => length + ease[place]! / RANDOM_VECTORS);
  }

  const demands = table.filter(({ length }) => length);
  const { items } = solveCovering({ demands, costs: pool.map(() => 1) }, new Budget(COVERING_STEPS));
  const missed = all.filter((_, place) => !table[place]!.length);
  const having = (verdict: string) =>
    missed.filter((fault) => verdicts.get(fault) === verdict).map((fault) => describeFault(lines, fault));
  const [redundant, undecided] = [having('impossible'), having('out-of-budget')];
  if (redundant.length + undecided.length < missed.length)
    throw new Error('a generated vector does not show its fault');
  return {
    vectors: items.sort((a, b) => a - b).map((item) => pool[item]!),
    faults: all.length,
    redundant,
    undecided,
  };
}
