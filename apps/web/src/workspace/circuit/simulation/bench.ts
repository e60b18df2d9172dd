import type { Level, Signal } from '@sintez/core/circuit';
import type { Diagnostic } from '@sintez/core/derivation';
import { Simulation, type Logic } from '@sintez/core/diagram';
import { applyRow, bindTest, sampleOf, type Sample, type Vectors } from '@sintez/core/waveforms';
import { carryOver } from './carry-over.ts';

export const MAX_STEPS = 1000;

/** What a bench shows. It is a new object after each change. */
export interface Reading {
  read(signal: Signal): Level;
  oscillation?: Diagnostic;
  /** The latest steps, of which the last is the present. */
  samples: readonly Sample[];
  /** How many steps came before those. */
  firstStep: number;
}

const portsKey = ({ inputs, outputs }: Logic) =>
  [...inputs, ...outputs].map(({ part, bits }) => `${part} ${bits.length}`).join();

/** A circuit that someone is trying out, with a record of its ports. */
export class Bench {
  readonly logic: Logic;
  private simulation: Simulation;
  private samples: Sample[] = [];
  private firstStep = 0;
  private reading!: Reading;
  private readonly listeners = new Set<() => void>();

  /** `earlier` is the bench of the circuit before an edit. Its record goes on if the ports are the same. */
  constructor(logic: Logic, earlier?: Bench) {
    this.logic = logic;
    this.simulation = earlier
      ? carryOver({ logic: earlier.logic, simulation: earlier.simulation }, logic)
      : new Simulation(logic);
    if (earlier && earlier.samples.length > 1 && portsKey(earlier.logic) === portsKey(logic))
      [this.samples, this.firstStep] = [[...earlier.samples], earlier.firstStep];
    this.record();
    this.publish();
  }

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  readonly current = (): Reading => this.reading;

  readonly setInput = (part: string, value: number): void => {
    this.simulation.setBus(this.logic.inputs.find((bus) => bus.part === part)?.bits ?? [], value);
    this.settle();
    this.publish();
  };

  readonly showVector = (vector: string): void => {
    this.logic.inputs
      .flatMap(({ bits }) => bits)
      .forEach((bit, at) => this.simulation.set(bit, vector[at] === '1' ? 1 : 0));
    this.settle();
    this.publish();
  };

  /** Each edge turns all the clocks over at once. */
  readonly tick = (edges: number): void => {
    const clocks = this.logic.inputs.flatMap(({ clock, bits }) => (clock ? bits : []));
    for (let edge = 0; edge < edges && clocks.length; edge++) {
      const level = this.simulation.read(clocks[0]!) ? 0 : 1;
      for (const bit of clocks) this.simulation.set(bit, level);
      this.settle();
    }
    this.publish();
  };

  readonly reset = (): void => {
    this.restart();
    this.record();
    this.publish();
  };

  /** Puts the circuit in the state in which a test compares a row. With memory, that takes the rows before it. */
  readonly showRow = (test: Vectors, row: number): void => {
    const hasMemory = this.logic.flipFlops.length + this.logic.looped.length > 0;
    const rows = test.rows.slice(hasMemory ? 0 : row, row + 1);
    const { columns, diagnostics } = bindTest(this.logic, { columns: test.columns, rows });
    if (diagnostics.length || !rows.length) return;
    this.restart();
    for (const cells of rows) applyRow(this.simulation, columns, cells, () => this.record());
    this.publish();
  };

  private restart(): void {
    [this.simulation, this.samples, this.firstStep] = [new Simulation(this.logic), [], 0];
  }

  private settle(): void {
    this.simulation.settle();
    this.record();
  }

  /** A step is a change: what leaves all the ports as they were adds none. */
  private record(): void {
    const sample = sampleOf(this.logic, this.simulation);
    if (this.samples.at(-1)?.every((value, port) => value === sample[port])) return;
    if (this.samples.push(sample) <= MAX_STEPS) return;
    this.samples.shift();
    this.firstStep++;
  }

  private publish(): void {
    const { simulation, samples, firstStep } = this;
    const read = (signal: Signal) => this.simulation.read(signal);
    this.reading = { read, oscillation: simulation.oscillation, samples: [...samples], firstStep };
    for (const listener of this.listeners) listener();
  }
}
