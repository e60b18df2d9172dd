import { compile, type Evaluate } from './compile.ts';
import type { Expression } from './expression.ts';
import type { Module } from './module.ts';

/** Runs modules that are joined by the names of their nets. A net is worked out only when it is read. */
export class RtlSimulator {
  private readonly slots = new Map<string, number>();
  private readonly values: bigint[] = [];
  private readonly drivers: Map<string, Expression>;
  private readonly readers = new Map<string, Evaluate | undefined>();
  private readonly registers: { slot: number; enable: Evaluate; next: Evaluate; value: bigint }[];
  private readonly roms: ReadonlyMap<string, readonly bigint[]>;
  /** Goes up at each change of an input or a register. */
  private moment = 0;

  constructor(modules: readonly Module[], roms: ReadonlyMap<string, readonly bigint[]>) {
    this.roms = roms;
    this.drivers = new Map(modules.flatMap(({ nets }) => [...nets]));
    for (const name of this.drivers.keys()) this.read(name);
    this.registers = modules
      .flatMap(({ registers }) => registers)
      .map(({ name, enable, next }) => ({
        slot: this.slotOf(name),
        enable: compile(enable, this),
        next: compile(next, this),
        value: 0n,
      }));
  }

  private slotOf(name: string): number {
    if (!this.slots.has(name)) this.slots.set(name, this.values.push(0n) - 1);
    return this.slots.get(name)!;
  }

  wordsOf(rom: string): readonly bigint[] {
    return this.roms.get(rom)!;
  }

  read(name: string): Evaluate {
    if (!this.readers.has(name)) this.readers.set(name, undefined).set(name, this.readerOf(name));
    const reader = this.readers.get(name);
    if (!reader) throw new Error(`${name} is on a loop of wires`);
    return reader;
  }

  private readerOf(name: string): Evaluate {
    const [slot, driver] = [this.slotOf(name), this.drivers.get(name)];
    if (!driver) return (values) => values[slot]!;
    const evaluate = compile(driver, this);
    let [known, value] = [-1, 0n];
    return (values) => {
      if (known !== this.moment) {
        value = evaluate(values);
        known = this.moment;
      }
      return value;
    };
  }

  reset(): void {
    this.values.fill(0n);
    this.moment++;
  }

  set(name: string, value: bigint): void {
    this.values[this.slotOf(name)] = value;
    this.moment++;
  }

  get(name: string): bigint {
    return this.read(name)(this.values);
  }

  clock(): void {
    const { values, registers } = this;
    for (const own of registers) own.value = own.enable(values) ? own.next(values) : values[own.slot]!;
    for (const { slot, value } of registers) values[slot] = value;
    this.moment++;
  }
}
