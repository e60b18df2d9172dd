import { measured, type Circuit, type FlipFlop, type Gate, type Signal } from '../circuit/circuit.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';

/** What an open input reads. */
export const UNKNOWN: Signal = '?';

export interface Bus {
  name: string;
  /** The id of the port in the diagram. */
  part: string;
  /** Top bit first. For an input these are also the names of its bits. */
  bits: Signal[];
  /** What each bit is called in a truth table: the name itself, or with a number from 1 for the top bit. */
  bitNames: string[];
  clock?: boolean;
}

/** It takes its next value on a rising edge of `clock`. `set` and `reset` act at once, and `reset` wins. */
export interface ClockedFlipFlop extends FlipFlop {
  clock: Signal;
  set: Signal;
  reset: Signal;
}

/** A diagram as single-bit gates and flip-flops. Unlike a netlist it may have loops, open inputs and any clocks. */
export interface Logic {
  inputs: Bus[];
  outputs: Bus[];
  /** Each after what it reads, but for those in or after a loop. */
  gates: Gate[];
  flipFlops: ClockedFlipFlop[];
  /** The ids of the gates that lie on a loop, or between two. */
  looped: Signal[];
  /** By `pinKey`: the bits on each pin of the diagram's own parts. */
  signals: Map<string, Signal[]>;
  /** By gate or flip-flop: the diagram's own part that holds it. */
  owners: Map<Signal, string>;
  diagnostics: Diagnostic[];
}

/** The gates in an order fit for one pass, and those that no such order exists for. */
export function ordered(gates: readonly Gate[]): Pick<Logic, 'gates' | 'looped'> {
  const byId = new Map(gates.map((gate) => [gate.id, gate]));
  const readers = new Map(gates.map((gate) => [gate, [] as Gate[]]));
  const sources = new Map(gates.map((gate) => [gate, gate.inputs.flatMap((input) => byId.get(input) ?? [])]));
  for (const [gate, own] of sources) for (const source of own) readers.get(source)!.push(gate);

  /** Kahn's algorithm: peels off the gates that wait for nothing among `within`. */
  function peel(within: readonly Gate[], before: typeof readers, after: typeof readers): Set<Gate> {
    const members = new Set(within);
    const waits = new Map(
      within.map((gate) => [gate, before.get(gate)!.filter((other) => members.has(other)).length]),
    );
    const done = new Set(within.filter((gate) => !waits.get(gate)));
    for (const gate of done) {
      for (const next of after.get(gate)!)
        if (members.has(next) && !waits.set(next, waits.get(next)! - 1).get(next)) done.add(next);
    }
    return done;
  }

  const early = peel(gates, sources, readers);
  const rest = gates.filter((gate) => !early.has(gate));
  const late = peel(rest, readers, sources);
  const looped = rest.filter((gate) => !late.has(gate));
  return { gates: [...early, ...looped, ...[...late].reverse()], looped: looped.map(({ id }) => id) };
}

/** The cost and the delay of any logic. A path is not followed round a loop. */
export function figuresOf({ outputs, gates, flipFlops }: Logic): Pick<Circuit, 'cost' | 'delay'> {
  const ends = outputs.flatMap(({ name, bits }) => bits.map((signal) => ({ name, signal })));
  const { cost, delay } = measured({ inputs: [], outputs: ends, gates, flipFlops });
  return { cost, delay };
}
