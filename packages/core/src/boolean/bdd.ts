import { refuse } from '../derivation/diagnostic.ts';
import { messages } from './bdd-messages.ts';
import type { Cube } from './cube.ts';

/** A set of input vectors. Within one `Bdd`, equal sets are equal numbers. */
export type Condition = number;
export const NEVER: Condition = 0;
export const ALWAYS: Condition = 1;

const MAX_NODES = 2 ** 21;

/** Reduced ordered binary decision diagrams (Bryant, 1986) over the inputs in their order. */
export class Bdd {
  private readonly width: number;
  private readonly inputs: number[];
  private readonly lows = [NEVER, ALWAYS];
  private readonly highs = [NEVER, ALWAYS];
  private readonly nodes: Map<number, Condition>[];
  private readonly products = new Map<number, Condition>();
  private readonly inverses = [ALWAYS, NEVER];

  constructor(width: number) {
    this.width = width;
    this.inputs = [width, width];
    this.nodes = Array.from({ length: width }, () => new Map());
  }

  input(index: number): Condition {
    return this.node(index, NEVER, ALWAYS);
  }

  cube(cube: Cube): Condition {
    let set = ALWAYS;
    for (let at = this.width - 1; at >= 0; at--)
      if (cube[at] !== 'X') set = cube[at] === '1' ? this.node(at, NEVER, set) : this.node(at, set, NEVER);
    return set;
  }

  not(set: Condition): Condition {
    if (this.inverses[set]! < 0) {
      const inverse = this.node(this.inputs[set]!, this.not(this.lows[set]!), this.not(this.highs[set]!));
      [this.inverses[set], this.inverses[inverse]] = [inverse, set];
    }
    return this.inverses[set]!;
  }

  and(a: Condition, b: Condition): Condition {
    if (a > b) return this.and(b, a);
    if (a === NEVER || a === b) return a;
    if (a === ALWAYS) return b;
    const key = a * MAX_NODES + b;
    let set = this.products.get(key);
    if (set === undefined) {
      const top = Math.min(this.inputs[a]!, this.inputs[b]!);
      const low = this.and(this.when(a, top, 0), this.when(b, top, 0));
      set = this.node(top, low, this.and(this.when(a, top, 1), this.when(b, top, 1)));
      if (this.products.size >= 4 * MAX_NODES) refuse(messages.tooComplex());
      this.products.set(key, set);
    }
    return set;
  }

  or(a: Condition, b: Condition): Condition {
    return this.not(this.and(this.not(a), this.not(b)));
  }

  without(a: Condition, b: Condition): Condition {
    return this.and(a, this.not(b));
  }

  xor(a: Condition, b: Condition): Condition {
    return this.or(this.without(a, b), this.without(b, a));
  }

  /** The least vector of a set that is not empty. */
  example(set: Condition): string {
    let vector = '';
    for (let at = 0; at < this.width; at++) {
      const bit = this.when(set, at, 0) === NEVER ? 1 : 0;
      [vector, set] = [vector + bit, this.when(set, at, bit)];
    }
    return vector;
  }

  /** An irredundant cover of all of `required` within `allowed` (Minato and Morreale). */
  cover(required: Condition, allowed = required): Cube[] {
    const known = new Map<string, { cubes: Cube[]; set: Condition }>();
    const from = (at: number, lower: Condition, upper: Condition): { cubes: Cube[]; set: Condition } => {
      if (lower === NEVER) return { cubes: [], set: NEVER };
      if (upper === ALWAYS) return { cubes: ['X'.repeat(this.width - at)], set: ALWAYS };
      const key = `${at} ${lower} ${upper}`;
      if (known.has(key)) return known.get(key)!;
      const [low, high] = [this.when(lower, at, 0), this.when(lower, at, 1)];
      const [mayLow, mayHigh] = [this.when(upper, at, 0), this.when(upper, at, 1)];
      const zero = from(at + 1, this.without(low, mayHigh), mayLow);
      const one = from(at + 1, this.without(high, mayLow), mayHigh);
      const rest = this.or(this.without(low, zero.set), this.without(high, one.set));
      const both = from(at + 1, rest, this.and(mayLow, mayHigh));
      const cubes = [zero, one, both].flatMap((part, place) => part.cubes.map((cube) => '01X'[place] + cube));
      if (cubes.length > MAX_NODES / 16) refuse(messages.tooComplex());
      known.set(key, { cubes, set: this.or(this.node(at, zero.set, one.set), both.set) });
      return known.get(key)!;
    };
    return from(0, required, allowed).cubes;
  }

  /** The set with an input fixed. It reads no input before that one. */
  private when(set: Condition, input: number, bit: number): Condition {
    return this.inputs[set] === input ? (bit ? this.highs : this.lows)[set]! : set;
  }

  private node(input: number, low: Condition, high: Condition): Condition {
    if (low === high) return low;
    const key = low * MAX_NODES + high;
    let set = this.nodes[input]!.get(key);
    if (set === undefined) {
      if ((set = this.inputs.push(input) - 1) >= MAX_NODES) refuse(messages.tooComplex());
      this.lows.push(low);
      this.highs.push(high);
      this.inverses.push(-1);
      this.nodes[input]!.set(key, set);
    }
    return set;
  }
}
