import { compile, type Evaluate } from './compile.ts';
import { readsOf } from './expression.ts';
import type { Module } from './module.ts';

/** Runs modules that are joined by the names of their nets. It knows nothing of microprograms. */
export class RtlSimulator {
  private readonly slots = new Map<string, number>();
  private readonly values: bigint[] = [];
  private readonly nets: [slot: number, value: Evaluate][] = [];
  private readonly registers: [slot: number, enable: Evaluate, next: Evaluate][];

  constructor(modules: readonly Module[], roms: ReadonlyMap<string, readonly bigint[]>) {
    const scope = { slotOf: (name: string) => this.slotOf(name), wordsOf: (name: string) => roms.get(name)! };
    const waiting = new Map(modules.flatMap(({ nets }) => [...nets]));
    const open = new Set<string>();
    const visit = (name: string): void => {
      const value = waiting.get(name);
      if (!value) return;
      if (open.size === open.add(name).size) throw new Error(`${name} is on a loop of wires`);
      for (const read of readsOf(value)) visit(read.name);
      waiting.delete(name);
      this.nets.push([this.slotOf(name), compile(value, scope)]);
    };
    for (const name of waiting.keys()) visit(name);
    this.registers = modules
      .flatMap(({ registers }) => registers)
      .map(({ name, enable, next }) => [this.slotOf(name), compile(enable, scope), compile(next, scope)]);
  }

  private slotOf(name: string): number {
    if (!this.slots.has(name)) this.slots.set(name, this.values.push(0n) - 1);
    return this.slots.get(name)!;
  }

  reset(): void {
    this.values.fill(0n);
  }

  set(name: string, value: bigint): void {
    this.values[this.slotOf(name)] = value;
  }

  get(name: string): bigint {
    return this.values[this.slotOf(name)]!;
  }

  settle(): void {
    const { values } = this;
    for (const [slot, value] of this.nets) values[slot] = value(values);
  }

  /** The logic must have settled. */
  clock(): void {
    const { values, registers } = this;
    const stored = registers.map(([slot, enable, next]) => (enable(values) ? next(values) : values[slot]!));
    registers.forEach(([slot], at) => (values[slot] = stored[at]!));
  }
}
