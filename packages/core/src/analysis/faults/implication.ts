import { Agenda, AND, OR, STEM, type LineFault, type Lines } from './lines.ts';

// A state has four bits: known to be 0 in the good and in the faulty circuit, then known to be 1 in each.
const GOOD = 0b0101;
const FAULTY = 0b1010;

const stateOf = (value: number): number => (value ? 0b1100 : 0b0011);
/** 0, 1, or -1 while unknown. */
export const goodValue = (state: number): number => (state & 0b0100 ? 1 : state & 0b0001 ? 0 : -1);
export const isKnown = (state: number): boolean => (state & GOOD) !== 0 && (state & FAULTY) !== 0;
/** Roth's D or D̄: the two circuits differ here. */
export const showsFault = (state: number): boolean => state === 0b0110 || state === 0b1001;

/** The good and the faulty circuit under a partial input vector. Every change can be undone. */
export class Implication {
  readonly states: Uint8Array;
  /** Gate evaluations so far. */
  steps = 0;
  private readonly trail: number[] = [];
  private readonly agenda: Agenda;
  private readonly lines: Lines;
  private faultNode = -1;
  private faultPin = STEM;
  private stuck = 0;

  constructor(lines: Lines) {
    this.lines = lines;
    this.states = new Uint8Array(lines.size);
    this.agenda = new Agenda(lines);
    for (let node = lines.inputCount; node < lines.size; node++) this.states[node] = this.evaluate(node);
  }

  get mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) {
      const entry = this.trail.pop()!;
      this.states[entry >> 4] = entry & 15;
    }
  }

  inject({ node, pin, value }: LineFault): void {
    this.faultNode = node;
    this.faultPin = pin;
    this.stuck = stateOf(value) & FAULTY;
    this.spread(
      node,
      node < this.lines.inputCount ? (this.states[node]! & GOOD) | this.stuck : this.evaluate(node),
    );
  }

  /** Call it after undoing all since `inject`. */
  heal(): void {
    this.faultNode = -1;
  }

  assign(input: number, value: number): void {
    this.spread(input, input === this.faultNode ? (stateOf(value) & GOOD) | this.stuck : stateOf(value));
  }

  /** The state as a gate's pin sees it. */
  stateAt(node: number, pin: number): number {
    const state = this.states[this.lines.fanins[node]![pin]!]!;
    return node === this.faultNode && pin === this.faultPin ? (state & GOOD) | this.stuck : state;
  }

  private spread(first: number, firstState: number): void {
    const { states, agenda } = this;
    for (let node = first, state = firstState; ; state = this.evaluate(node)) {
      if (state !== states[node]) {
        this.trail.push((node << 4) | states[node]!);
        states[node] = state;
        agenda.addReadersOf(node);
      }
      if ((node = agenda.take()) < 0) return;
    }
  }

  private evaluate(node: number): number {
    const { states, lines } = this;
    const fanins = lines.fanins[node]!;
    const base = lines.bases[node];
    const isSite = node === this.faultNode;
    let zero = base === AND ? 0 : 3;
    let one = 3 - zero;
    for (let pin = 0; pin < fanins.length; pin++) {
      const state = isSite ? this.stateAt(node, pin) : states[fanins[pin]!]!;
      const low = state & 3;
      const high = state >> 2;
      const nextZero = base === AND ? zero | low : base === OR ? zero & low : (zero & low) | (one & high);
      one = base === AND ? one & high : base === OR ? one | high : (zero & high) | (one & low);
      zero = nextZero;
    }
    this.steps++;
    const state = lines.inverts[node] ? one | (zero << 2) : zero | (one << 2);
    return isSite && this.faultPin === STEM ? (state & GOOD) | this.stuck : state;
  }
}
