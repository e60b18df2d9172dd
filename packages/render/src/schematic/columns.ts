import { levelsOf, type FlipFlop, type Netlist, type Signal } from '@sintez/core/circuit';
import type { BoxedGate } from './boxes.ts';

/** The netlist leaves the clock implicit. No name can be written like this. */
export const CLOCK: Signal = '#clock';

export type Part =
  | { kind: 'gate'; gate: BoxedGate }
  | { kind: 'flip-flop'; flipFlop: FlipFlop }
  | { kind: 'output'; name: string };

/** What takes room in a column: a part, or a wire on its way across. Heights are in half pin pitches. */
export interface Node {
  part?: Part;
  pins: Pin[];
  readers: Pin[];
  halfHeight: number;
  /** Its place in the column, from the top. */
  order: number;
  y: number;
}

export interface Pin {
  node: Node;
  signal: Signal;
  /** In the column before. The first column has no sources: it taps the rails. */
  source?: Node;
  /** From the middle of the node. */
  offset: number;
}

export const pinY = ({ node, offset }: Pin): number => node.y + offset;

export function spreadPins({ pins }: Node): void {
  pins.forEach((pin, at) => (pin.offset = 2 * at - (pins.length - 1)));
}

/** Gates by level, then flip-flops and outputs. Every connection joins two neighbouring columns. */
export function columnsOf(netlist: Netlist): Node[][] {
  const levels = levelsOf(netlist);
  const last = [...levels.values()].reduce((most, level) => Math.max(most, level), 0);
  const columns = Array.from({ length: last + 1 }, (): Node[] => []);
  const carriers = columns.map(() => new Map<Signal, Node>());

  function add(column: number, signals: readonly Signal[], halfHeight: number, part?: Part): Node {
    const node: Node = { part, pins: [], readers: [], halfHeight, order: 0, y: 0 };
    for (const signal of signals) {
      const twin = node.pins.find((pin) => pin.signal === signal);
      const source = twin ? twin.source : carrier(column - 1, signal);
      const pin: Pin = { node, signal, source, offset: 0 };
      node.pins.push(pin);
      source?.readers.push(pin);
    }
    spreadPins(node);
    columns[column]!.push(node);
    return node;
  }

  /** Readers of a gate share its wire. Readers of a rail each tap it at their own height, with no bends. */
  function carrier(column: number, signal: Signal): Node | undefined {
    if (column < 0) return undefined;
    const node = carriers[column]!.get(signal) ?? add(column, [signal], 0);
    if (levels.has(signal)) carriers[column]!.set(signal, node);
    return node;
  }

  for (const gate of netlist.gates) {
    const column = levels.get(gate.id)! - 1;
    const node = add(column, gate.inputs, Math.max(2, gate.inputs.length), { kind: 'gate', gate });
    carriers[column]!.set(gate.id, node);
  }
  for (const { name, signal } of netlist.outputs) add(last, [signal], 1, { kind: 'output', name });
  for (const flipFlop of netlist.flipFlops) {
    add(last, flipFlop.inputs.toSpliced(1, 0, CLOCK), 3, { kind: 'flip-flop', flipFlop });
  }
  return columns;
}
