import type { Random } from '../../search/random.ts';
import { goodValue, Implication, isKnown, showsFault } from './implication.ts';
import { AND, driverOf, OR, XOR, type LineFault, type Lines } from './lines.ts';

const DETECTED = -1;
const BLOCKED = -2;

/** Goldstein's controllabilities: by `2 * node + value`, about how many lines must be set to give it. */
function difficulties({ fanins, bases, inverts, size }: Lines): Float64Array {
  const costs = new Float64Array(2 * size).fill(1);
  fanins.forEach((own, node) => {
    if (!own.length) return;
    let [zero, one] = [costs[2 * own[0]!]!, costs[2 * own[0]! + 1]!];
    for (const fanin of own.slice(1)) {
      const [low, high] = [costs[2 * fanin]!, costs[2 * fanin + 1]!];
      if (bases[node] === AND) [zero, one] = [Math.min(zero, low), one + high];
      else if (bases[node] === OR) [zero, one] = [zero + low, Math.min(one, high)];
      else [zero, one] = [Math.min(zero + low, one + high), Math.min(zero + high, one + low)];
    }
    costs[2 * node + inverts[node]!] = zero + 1;
    costs[2 * node + 1 - inverts[node]!] = one + 1;
  });
  return costs;
}

/** Goel's PODEM on a partial vector that grows, so that one vector can be made to show many faults. */
export class Podem {
  private readonly circuit: Implication;
  private readonly costs: Float64Array;
  private readonly visits: Int32Array;
  private visit = 0;
  /** The first gate past the fault's effect, on a path to an output that is still open. */
  private frontier = -1;
  private readonly lines: Lines;
  private readonly random: Random;

  constructor(lines: Lines, random: Random) {
    this.lines = lines;
    this.random = random;
    this.circuit = new Implication(lines);
    this.costs = difficulties(lines);
    this.visits = new Int32Array(lines.size);
  }

  get steps(): number {
    return this.circuit.steps;
  }

  clear(): void {
    this.circuit.undo(0);
  }

  /** Over `0`, `1` and `X`. */
  get cube(): string {
    return Array.from(
      this.circuit.states.subarray(0, this.lines.inputCount),
      (state) => 'X01'[goodValue(state) + 1],
    ).join('');
  }

  /**
   * Sets further inputs so that the vector shows a fault, or leaves it as it was. With `guide`, a known test,
   * it takes just the values of that test that it needs.
   */
  extend(fault: LineFault, backtracks: number, guide?: readonly boolean[]): boolean {
    const { circuit } = this;
    if (goodValue(circuit.states[driverOf(this.lines, fault)]!) === fault.value) return false;
    const start = circuit.mark;
    const decisions: { input: number; value: number; mark: number; flipped: boolean }[] = [];
    circuit.inject(fault);
    let goal = this.objective(fault);
    for (let left = backtracks; goal !== DETECTED; goal = this.objective(fault)) {
      if (goal === BLOCKED) {
        while (decisions.at(-1)?.flipped) decisions.pop();
        if (!decisions.length || left-- === 0) break;
        const last = decisions.pop()!;
        circuit.undo(last.mark);
        decisions.push({ ...last, value: 1 - last.value, flipped: true });
      } else {
        const wish = this.backtrace(goal);
        decisions.push({
          input: wish >> 1,
          value: guide ? Number(guide[wish >> 1]) : wish & 1,
          mark: circuit.mark,
          flipped: false,
        });
      }
      circuit.assign(decisions.at(-1)!.input, decisions.at(-1)!.value);
    }
    circuit.undo(start);
    circuit.heal();
    if (goal === DETECTED) for (const { input, value } of decisions) circuit.assign(input, value);
    return goal === DETECTED;
  }

  /** The value wanted next, as `2 * node + value`. */
  private objective(fault: LineFault): number {
    const { lines, circuit } = this;
    const driver = driverOf(lines, fault);
    const value = goodValue(circuit.states[driver]!);
    this.visit++;
    this.frontier = -1;
    if (value === fault.value || !this.reachesOutput(fault.node)) return BLOCKED;
    if (value < 0) return 2 * driver + 1 - fault.value;
    const gate = this.frontier;
    if (gate < 0) return DETECTED;
    const base = lines.bases[gate];
    return this.pickInput(gate, base === XOR ? this.random.below(2) : Number(base === AND), true);
  }

  private reachesOutput(node: number): boolean {
    const state = this.circuit.states[node]!;
    if (this.visits[node] === this.visit || (isKnown(state) && !showsFault(state))) return false;
    this.visits[node] = this.visit;
    this.circuit.steps++;
    const readers = this.lines.readers[node]!;
    let reaches = this.lines.isOutput[node] === 1;
    // Paths on which the effect has gone further come first.
    for (let pass = 0; pass < 2 && !reaches; pass++) {
      for (let at = 0; at < readers.length && !reaches; at++) {
        if (pass || showsFault(this.circuit.states[readers[at]!]!))
          reaches = this.reachesOutput(readers[at]!);
      }
    }
    if (reaches && !isKnown(state)) this.frontier = node;
    return reaches;
  }

  /** An undecided input of a gate with the value wanted on it: the hardest if all need it, else the easiest. */
  private pickInput(gate: number, value: number, allNeedIt: boolean): number {
    const fanins = this.lines.fanins[gate]!;
    let best = -1;
    let bestScore = -Infinity;
    for (let pin = 0; pin < fanins.length; pin++) {
      if (isKnown(this.circuit.stateAt(gate, pin))) continue;
      const wish = 2 * fanins[pin]! + value;
      const score = this.costs[wish]! * (8 + this.random.below(8)) * (allNeedIt ? 1 : -1);
      if (best >= 0 && score <= bestScore) continue;
      best = wish;
      bestScore = score;
    }
    return best;
  }

  /** Follows a wish back to an input that is not yet set. */
  private backtrace(goal: number): number {
    const { lines, circuit } = this;
    let wish = goal;
    while (wish >> 1 >= lines.inputCount) {
      const gate = wish >> 1;
      const base = lines.bases[gate];
      let value = (wish & 1) ^ lines.inverts[gate]!;
      if (base === XOR)
        for (const fanin of lines.fanins[gate]!) value ^= Number(goodValue(circuit.states[fanin]!) === 1);
      wish = this.pickInput(gate, value, base === (value ? AND : OR));
    }
    return wish;
  }
}
