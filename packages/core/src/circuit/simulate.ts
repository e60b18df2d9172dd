import { inputWord, wordCountOf } from '../boolean/bits.ts';
import type { TruthTable } from '../boolean/specification.ts';
import { INVERTING, type GateType, type Netlist, type Signal } from './circuit.ts';

/** Runs the gates of a netlist on 32 input vectors at once, one in each bit of a word. */
export class Simulator {
  /** Each signal has an even slot, and its inverse the next one. */
  private readonly slots = new Map<Signal, number>([
    ['0', 0],
    ['1', 1],
  ]);
  private readonly values: Int32Array;
  private readonly gates: { type: GateType; pins: number[]; flip: number }[] = [];

  constructor({ inputs, flipFlops, gates }: Netlist) {
    let next = 2;
    const drive = (signal: Signal) => {
      if (this.slots.has(signal)) throw new Error(`${signal} has two drivers`);
      this.slots.set(signal, next);
      next += 2;
    };
    for (const source of [...inputs, ...flipFlops.map(({ id }) => id)]) {
      this.slots.set(`!${source}`, next + 1);
      drive(source);
    }
    for (const { id, type, inputs: pins } of gates) {
      this.gates.push({ type, pins: pins.map((pin) => this.slotOf(pin)), flip: -INVERTING.includes(type) });
      drive(id);
    }
    this.values = new Int32Array(next);
    this.values[1] = -1;
  }

  private slotOf(signal: Signal): number {
    const slot = this.slots.get(signal);
    if (slot === undefined) throw new Error(`${signal} is read before anything drives it`);
    return slot;
  }

  /** `sources` holds a word for each input, then for each flip-flop. */
  run(sources: ArrayLike<number>): void {
    const { values } = this;
    let slot = 2;
    for (let source = 0; source < sources.length; source++, slot += 2) {
      values[slot] = sources[source]!;
      values[slot + 1] = ~sources[source]!;
    }
    for (const { type, pins, flip } of this.gates) {
      let value = 0;
      if (type === 'and' || type === 'nand') {
        value = -1;
        for (const pin of pins) value &= values[pin]!;
      } else if (type === 'xor' || type === 'xnor') for (const pin of pins) value ^= values[pin]!;
      else for (const pin of pins) value |= values[pin]!;
      values[slot] = value ^ flip;
      slot += 2;
    }
  }

  read(signal: Signal): number {
    return this.values[this.slotOf(signal)]!;
  }
}

/** The truth tables of some signals of a combinational circuit. */
export function signalTables(circuit: Netlist, signals: readonly Signal[]): TruthTable[] {
  const { inputs } = circuit;
  const simulator = new Simulator(circuit);
  const parts = signals.map(() => [] as string[]);
  for (let word = 0; word < wordCountOf(inputs.length); word++) {
    simulator.run(inputs.map((_, input) => inputWord(input, inputs.length, word)));
    signals.forEach((signal, index) => {
      const value = simulator.read(signal);
      let digits = '';
      for (let bit = 0; bit < Math.min(32, 2 ** inputs.length); bit++) digits += (value >> bit) & 1;
      parts[index]!.push(digits);
    });
  }
  return parts.map((digits) => digits.join(''));
}
