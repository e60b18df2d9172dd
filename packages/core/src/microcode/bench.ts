import { contentsOf } from './control/rom.ts';
import { NEXT } from './control/schemes.ts';
import type { Device } from './device.ts';
import { bitsOf, maskOf } from './rtl/expression.ts';
import { RtlSimulator } from './rtl/simulator.ts';
import { inputsFor, type RunOptions } from './run.ts';
import { ENABLE } from './unit/unit.ts';

/** The hardware of a device, run from one microblock to the next. */
class Bench {
  cycles = 0;
  readonly simulator: RtlSimulator;
  private readonly device: Device;
  /** Undefined in the empty tick after a reset. */
  private address?: number;

  constructor(device: Device) {
    this.device = device;
    this.simulator = new RtlSimulator(
      [device.unit.module, device.sequencer],
      new Map(device.roms.map((rom) => [rom.name, contentsOf(rom)])),
    );
    this.reset();
  }

  reset(): void {
    this.simulator.reset();
    this.cycles = 0;
    this.address = this.device.isRegistered ? undefined : 0;
  }

  get block(): number | undefined {
    return this.device.slots[this.address ?? -1]?.block;
  }

  give(inputs: Iterable<readonly [string, number]>): void {
    for (const [name, value] of inputs) {
      // Memory that is written in pieces is several registers, the top one first.
      let rest = BigInt(value);
      for (const piece of this.device.unit.module.nets.get(name)?.operands.toReversed() ?? []) {
        this.simulator.set(bitsOf(piece)!.name, rest & maskOf(piece.width));
        rest >>= BigInt(piece.width);
      }
      this.simulator.set(name, BigInt(value));
    }
  }

  /** A microblock whose clock is held takes more than one cycle. */
  private cycle(): void {
    const { simulator } = this;
    if (this.block === undefined || simulator.get(ENABLE)) this.address = Number(simulator.get(NEXT));
    simulator.clock();
    this.cycles++;
  }

  finishBlock(): void {
    for (let tries = 0; !this.simulator.get(ENABLE) && tries < 2; tries++) {
      this.cycle();
    }
    this.cycle();
  }

  /** Goes through empty steps, for `most` cycles at most. */
  skipEmpty(most: number): void {
    for (let left = most; this.block === undefined && left > 0; left--) {
      this.cycle();
    }
  }
}

const benches = new WeakMap<Device, Bench>();

/** Just after a reset. */
export function benchOf(device: Device): Bench {
  if (!benches.has(device)) benches.set(device, new Bench(device));
  const bench = benches.get(device)!;
  bench.reset();
  return bench;
}

/** The cycles that a device takes from its reset to the end of so many microblocks. */
export function cyclesFor(device: Device, microblocks: number, inputs?: RunOptions['inputs']): number {
  const bench = benchOf(device);
  bench.give(inputsFor(device.program, inputs));
  for (let done = 0; done < microblocks; done++) {
    bench.skipEmpty(20 * device.slots.length);
    bench.finishBlock();
  }
  return bench.cycles;
}
