import type { Assignment, Program } from '../program.ts';
import {
  add,
  bitsOf,
  concat,
  constant,
  maskOf,
  net,
  not,
  overlap,
  readsOf,
  rebuilt,
  slice,
  type Bits,
  type Expression,
} from '../rtl/expression.ts';
import { Module, OWN } from '../rtl/module.ts';
import { Switches } from './switches.ts';

/** What an adder is given in one row. */
interface Addition {
  words: [Expression, Expression];
  carry: Expression;
}

export const adderName = (adder: number): string => `SM${adder + 1}`;

/**
 * Turns the expressions of each row into wiring between registers and shared adders. An addition takes the first
 * adder that is free in its row and comes after those that it reads, so sharing makes no loop.
 */
export class Datapath {
  readonly module = new Module();
  readonly switches = new Switches(this.module);
  /** By adder, then by row. */
  readonly additions: (Addition | undefined)[][] = [];
  readonly counters = new Set<string>();
  /** By adder: the widest addition that it is given. */
  readonly needs: number[] = [];
  private readonly widths: readonly number[];
  private readonly wires: Set<string>;
  private readonly steady: Set<Assignment>;
  private readonly logic = new Map<number, Expression>();
  /** By net: the last adder that it depends on. */
  private readonly ranks = new Map<string, number>();
  private readonly values = new Map<Assignment, Expression>();
  private readonly sums = new Map<number, Expression>();
  private order: readonly Assignment[] = [];
  private row = 0;

  /** `widths` are the `needs` of a first run. `steady` are the wires that hold in every tick. */
  constructor({ variables }: Program, steady: readonly Assignment[], widths: readonly number[]) {
    this.widths = widths;
    this.steady = new Set(steady);
    this.wires = new Set(
      variables.flatMap(({ name, role }) => (role === 'wire' || role === 'strobe' ? name : [])),
    );
  }

  enter(row: number, order: readonly Assignment[]): void {
    [this.row, this.order] = [row, order];
    this.sums.clear();
    for (const assignment of this.values.keys())
      if (!this.steady.has(assignment)) this.values.delete(assignment);
  }

  valueOf(assignment: Assignment): Expression {
    if (!this.values.has(assignment)) {
      const counting = this.counting(assignment);
      this.values.set(
        assignment,
        counting ?? this.named(this.wired(assignment.value, !this.steady.has(assignment))),
      );
    }
    return this.values.get(assignment)!;
  }

  /** The value that a row gives to some bits. Those that it does not assign are 0. */
  bits(wanted: Bits): Expression {
    const pieces = this.order
      .flatMap((assignment) =>
        assignment.targets
          .filter((target) => overlap(target, wanted))
          .map((target) => ({ assignment, target })),
      )
      .sort((a, b) => a.target.low - b.target.low);
    const parts: Expression[] = [];
    let next = wanted.low;
    for (const { assignment, target } of pieces) {
      const [from, to] = [
        Math.max(next, target.low),
        Math.min(wanted.low + wanted.width, target.low + target.width),
      ];
      parts.unshift(
        slice(this.valueOf(assignment), target.from + from - target.low, to - from),
        constant(0, from - next),
      );
      next = to;
    }
    return concat([constant(0, wanted.low + wanted.width - next), ...parts]);
  }

  /** With `shares` off, an addition gets an adder of its own, as in logic that must hold in every tick. */
  wired(expression: Expression, shares: boolean): Expression {
    const bits = bitsOf(expression);
    if (bits) return this.wires.has(bits.name) ? this.bits(bits) : expression;
    const own = rebuilt(
      expression,
      expression.operands.map((operand) => this.wired(operand, shares)),
    );
    return own.op !== 'add' ? own : shares ? this.shared(own) : this.named(own);
  }

  /** A register that steps by 1 is a counter, and takes no adder. */
  private counting({ targets: [target, more], value }: Assignment): Expression | undefined {
    const [a, b, carry] =
      (value.op === 'slice' &&
        !value.low &&
        value.operands[0]!.op === 'add' &&
        value.operands[0]!.operands) ||
      [];
    const read = a && bitsOf(a);
    if (!read || !target?.stores || more || b?.op !== 'constant' || carry?.op !== 'constant')
      return undefined;
    const step = (b.value + carry.value) & maskOf(b.width);
    const isOwn =
      read.name === target.name &&
      read.low === target.low &&
      read.width === target.width &&
      value.width === target.width;
    if (!isOwn || (step !== 1n && step !== maskOf(b.width))) return undefined;
    this.counters.add(read.name);
    return slice(
      this.named(add(a, constant(step, b.width), constant(0, 1)), `${read.name}${step === 1n ? '+1' : '−1'}`),
      0,
      b.width,
    );
  }

  private rankOf(expression: Expression): number {
    return Math.max(-1, ...readsOf(expression).map(({ name }) => this.ranks.get(name) ?? -1));
  }

  /** Equal logic is built once. Wiring needs no name, but an inverse stays in view for the adders. */
  private named(value: Expression, name?: string): Expression {
    const isWiring = (own: Expression): boolean =>
      own.op === 'constant' ||
      Boolean(bitsOf(own)) ||
      (/not|concat/.test(own.op) && own.operands.every(isWiring));
    if (isWiring(value)) return value;
    const key = this.switches.numbering.of(value);
    if (!this.logic.has(key)) {
      const own = OWN + this.switches.fresh(name ?? `f${this.logic.size + 1}`);
      this.ranks.set(own, this.rankOf(value));
      this.logic.set(key, this.module.drive(own, value));
    }
    return this.logic.get(key)!;
  }

  /** A narrow addition takes the top bits of its adder, above bits that pass the carry on. */
  private shared(sum: Expression): Expression {
    const key = this.switches.numbering.of(sum);
    if (this.sums.has(key)) return this.sums.get(key)!;
    const [a, b, carry] = sum.operands as [Expression, Expression, Expression];
    let adder = this.rankOf(sum) + 1;
    while (this.additions[adder]?.[this.row]) adder++;
    this.needs[adder] = Math.max(this.needs[adder] ?? 0, a.width);
    const spare = (this.widths[adder] ?? a.width) - a.width;
    const padded = (word: Expression, fill: number) =>
      word.op === 'not'
        ? not(concat([word.operands[0]!, constant(~fill, spare)]))
        : concat([word, constant(fill, spare)]);
    (this.additions[adder] ??= [])[this.row] = { words: [padded(a, 0), padded(b, -1)], carry };
    this.ranks.set(OWN + adderName(adder), adder);
    this.sums.set(key, slice(net(OWN + adderName(adder), sum.width + spare), spare, sum.width));
    return this.sums.get(key)!;
  }
}
