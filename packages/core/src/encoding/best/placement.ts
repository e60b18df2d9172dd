import { codeLength } from '../../automata/machine.ts';
import type { Budget } from '../../search/budget.ts';
import type { Random } from '../../search/random.ts';

export const UNUSED = -1;

/** States on the corners of a cube of the least dimension. */
export class Placement {
  readonly bits: number;
  /** By state. */
  readonly codes: Int32Array;
  /** By code. */
  readonly states: Int32Array;

  constructor(codes: readonly number[]) {
    this.bits = codeLength(codes.length);
    this.codes = Int32Array.from(codes);
    this.states = new Int32Array(1 << this.bits).fill(UNUSED);
    codes.forEach((code, state) => (this.states[code] = state));
  }

  /** Two codes change owners. Doing it again undoes it. */
  swap(first: number, second: number): void {
    const { codes, states } = this;
    const [a, b] = [states[first]!, states[second]!];
    states[first] = b;
    states[second] = a;
    if (a !== UNUSED) codes[a] = second;
    if (b !== UNUSED) codes[b] = first;
  }

  /** A code that differs from this one, or from that of a `friend`, in one bit; or at times any other. */
  otherCode(code: number, friend: number, random: Random): number {
    const near = (random.chance(700) ? this.codes[friend]! : code) ^ (1 << random.below(this.bits));
    return near === code || random.chance(150) ? code ^ (1 + random.below(this.states.length - 1)) : near;
  }
}

export const anyOf = <Item>(items: readonly Item[], random: Random): Item =>
  items[random.below(items.length)]!;

/** The loss that annealing accepts at this step, drawn before the step so that a bad one can be given up early. */
export const toleranceAt = (
  { first, last }: { first: number; last: number },
  budget: Budget,
  random: Random,
): number =>
  -first * (last / first) ** (budget.spent / budget.limit) * Math.log((1 + (random.bits() >>> 8)) / 2 ** 24);
