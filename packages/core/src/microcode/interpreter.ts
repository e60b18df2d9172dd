import { STACK_DEPTH, type Assignment, type Exit, type Program } from './program.ts';
import { compile, type Evaluate } from './rtl/compile.ts';
import { maskOf, type Expression } from './rtl/expression.ts';

export type Fault = 'overflow' | 'underflow';

/** Puts some bits of a value into a variable. */
type Write = (values: bigint[], value: bigint) => void;

interface Action {
  value: Evaluate;
  wires: Write[];
  stores: Write[];
}

/** Runs a program tick by tick. A microblock reads the old memory, and so do the predicates after it. */
export class Interpreter {
  readonly program: Program;
  /** The block that the next tick runs. */
  block = 0;
  ticks = 0;
  /** The blocks to return to. */
  stack: number[] = [];
  private values: bigint[];
  private readonly slots: Map<string, number>;
  private readonly strobes: number[];
  private readonly conditions: Evaluate[];
  private readonly actions = new Map<Assignment, Action>();
  private readonly ticksOf: (Action[] | undefined)[] = [];
  private readonly knownIn: (boolean[] | undefined)[] = [];
  private readonly results: bigint[] = [];

  constructor(program: Program) {
    const { variables, conditions } = program;
    this.program = program;
    this.values = variables.map(() => 0n);
    this.slots = new Map(variables.map(({ name }, slot) => [name, slot]));
    this.strobes = variables.flatMap(({ role }, slot) => (role === 'strobe' ? slot : []));
    this.conditions = conditions.map(({ value }) => this.compile(value));
  }

  private compile(expression: Expression): Evaluate {
    const read = (name: string): Evaluate => {
      const slot = this.slots.get(name)!;
      return (values) => values[slot]!;
    };
    return compile(expression, { read });
  }

  private actionOf(assignment: Assignment): Action {
    const writes = (stores: boolean) =>
      assignment.targets
        .filter((target) => target.stores === stores)
        .map(({ name, low, width, from }): Write => {
          const slot = this.slots.get(name)!;
          if (width === assignment.value.width && width === this.program.variables[slot]!.width)
            return (values, value) => void (values[slot] = value);
          const [down, up, mask] = [BigInt(from), BigInt(low), maskOf(width)];
          if (width === this.program.variables[slot]!.width)
            return (values, value) => void (values[slot] = (value >> down) & mask);
          const kept = ~(mask << up);
          return (values, value) =>
            void (values[slot] = (values[slot]! & kept) | (((value >> down) & mask) << up));
        });
    if (!this.actions.has(assignment))
      this.actions.set(assignment, {
        value: this.compile(assignment.value),
        wires: writes(false),
        stores: writes(true),
      });
    return this.actions.get(assignment)!;
  }

  /** Gives the wires their values for the next tick, and changes nothing else. */
  private settle(): Action[] {
    const { values, results, block } = this;
    const actions = (this.ticksOf[block] ??= this.program.blocks[block]!.order.map((own) =>
      this.actionOf(own),
    ));
    for (const slot of this.strobes) values[slot] = 0n;
    for (let at = 0; at < actions.length; at++) {
      const value = (results[at] = actions[at]!.value(values));
      for (const write of actions[at]!.wires) write(values, value);
    }
    return actions;
  }

  /** One tick. On a fault of the stack nothing changes. */
  step(): Fault | undefined {
    const { values, results, conditions, stack } = this;
    const actions = this.settle();
    let exit: Exit = this.program.blocks[this.block]!.exit;
    while (exit.kind === 'test') exit = conditions[exit.condition]!(values) ? exit.one : exit.zero;
    if (exit.kind === 'return') {
      if (!stack.length) return 'underflow';
      this.block = stack.pop()!;
    } else if (exit.kind === 'table') {
      this.block =
        exit.targets[
          exit.conditions.reduce((index, own) => 2 * index + Number(conditions[own]!(values)), 0)
        ]!;
    } else {
      if (exit.kind === 'call' && stack.length === STACK_DEPTH) return 'overflow';
      if (exit.kind === 'call') stack.push(exit.back);
      this.block = exit.to;
    }
    for (let at = 0; at < actions.length; at++)
      for (const write of actions[at]!.stores) write(values, results[at]!);
    this.ticks++;
    return undefined;
  }

  /** Sets an input, or memory. The value must fit. */
  set(name: string, value: number): void {
    this.values[this.slots.get(name)!] = BigInt(value);
  }

  /** The value of each variable during the next tick. A wire with no value in it is null. */
  look(): (number | null)[] {
    this.settle();
    const known = (this.knownIn[this.block] ??= this.findKnown());
    return this.values.map((value, slot) => (known[slot] ? Number(value) : null));
  }

  private findKnown(): boolean[] {
    const driven = new Map<string, number>();
    for (const { targets } of this.program.blocks[this.block]!.order)
      for (const { name, width } of targets) driven.set(name, (driven.get(name) ?? 0) + width);
    return this.program.variables.map(
      ({ name, role, width }) => role !== 'wire' || driven.get(name) === width,
    );
  }

  /** Tells whether a predicate holds during the next tick. */
  watcher(predicate: Expression, readsWires: boolean): () => boolean {
    const value = this.compile(predicate);
    return () => {
      if (readsWires) this.settle();
      return value(this.values) !== 0n;
    };
  }

  /** Gives a function that brings back the present state. */
  save(): () => void {
    const { block, ticks } = this;
    const [values, stack] = [[...this.values], [...this.stack]];
    return () => void Object.assign(this, { block, ticks, values: [...values], stack: [...stack] });
  }
}
