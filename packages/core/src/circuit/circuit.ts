export type GateType = 'and' | 'or' | 'not' | 'nand' | 'nor' | 'xor' | 'xnor' | 'buf';

export const INVERTING: readonly GateType[] = ['not', 'nand', 'nor', 'xnor'];

/** An input, a gate, a flip-flop, `0` or `1`. `!name` is the free inverse of an input or a flip-flop. */
export type Signal = string;

export interface Gate {
  id: string;
  type: GateType;
  inputs: Signal[];
}

export type FlipFlopType = 'd' | 't' | 'rs' | 'jk';
export const FLIP_FLOP_TYPES: readonly FlipFlopType[] = ['d', 't', 'rs', 'jk'];

export interface FlipFlop {
  id: string;
  type: FlipFlopType;
  /** `[D]`, `[T]`, `[R, S]` or `[J, K]`. */
  inputs: Signal[];
  initial: 0 | 1;
}

/** Gates come after what they read. */
export interface Netlist {
  inputs: string[];
  outputs: { name: string; signal: Signal }[];
  gates: Gate[];
  flipFlops: FlipFlop[];
}

export interface Circuit extends Netlist {
  /** The Quine cost: the number of gate inputs. */
  cost: number;
  /** The most gates on any path. */
  delay: number;
}

export const quineCost = ({ gates }: Pick<Netlist, 'gates'>): number =>
  gates.reduce((sum, gate) => sum + gate.inputs.length, 0);

/** For each gate, the most gates on a path that ends with it. Sources are absent: their level is 0. */
export function levelsOf({ gates }: Pick<Netlist, 'gates'>): Map<Signal, number> {
  const levels = new Map<Signal, number>();
  for (const { id, inputs } of gates) {
    levels.set(id, 1 + inputs.reduce((most, input) => Math.max(most, levels.get(input) ?? 0), 0));
  }
  return levels;
}

export function measured(netlist: Netlist): Circuit {
  const { inputs, outputs, gates, flipFlops } = netlist;
  const levels = levelsOf(netlist);
  const ends = [...outputs.map(({ signal }) => signal), ...flipFlops.flatMap((flipFlop) => flipFlop.inputs)];
  const delay = ends.reduce((most, signal) => Math.max(most, levels.get(signal) ?? 0), 0);
  return { inputs, outputs, gates, flipFlops, cost: quineCost(netlist), delay };
}
