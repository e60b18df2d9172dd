import type { GateType } from '../../circuit/circuit.ts';
import type { Basis } from '../../circuit/target.ts';

/**
 * A circuit whose inverters are implied, which lets one search serve every basis. Node 0 is the constant 0,
 * the inputs follow, then the gates. A literal is twice a node, plus 1 when it is read through an inverter.
 */
export interface Graph {
  inputCount: number;
  gates: GraphGate[];
  outputs: number[];
}

export interface GraphGate {
  kind: Kind;
  fanins: number[];
}

export const [FALSE, TRUE] = [0, 1];

/** All kinds but XOR are an AND whose inputs are inverted by bit 0, and whose output is by bit 1. */
export const AND = 0;
const NOR = 1;
const NAND = 2;
const OR = 3;
export const XOR = 4;
export type Kind = typeof AND | typeof NOR | typeof NAND | typeof OR | typeof XOR;

export const GATE_TYPES: readonly GateType[] = ['and', 'nor', 'nand', 'or', 'xor'];

export interface Library {
  /** The gate that gives a product, and the one that gives a sum, with the fewest inverters. */
  product: Kind;
  sum: Kind;
  xor: boolean;
  inverterCost: number;
}

export const LIBRARIES: Record<Basis, Library> = {
  boolean: { product: AND, sum: OR, xor: false, inverterCost: 1 },
  nand: { product: NAND, sum: NAND, xor: false, inverterCost: 2 },
  nor: { product: NOR, sum: NOR, xor: false, inverterCost: 2 },
  'and-not': { product: AND, sum: AND, xor: false, inverterCost: 1 },
  'or-not': { product: OR, sum: OR, xor: false, inverterCost: 1 },
  zhegalkin: { product: AND, sum: AND, xor: true, inverterCost: 2 },
};

/** The graph without the gates that no output needs. */
export function swept({ inputCount, gates, outputs }: Graph): Graph {
  const first = inputCount + 1;
  const needed = new Set(outputs.map((literal) => literal >> 1));
  for (let index = gates.length - 1; index >= 0; index--) {
    if (needed.has(first + index)) for (const fanin of gates[index]!.fanins) needed.add(fanin >> 1);
  }
  const moved = Array.from({ length: first }, (_, node) => node);
  const at = (literal: number) => 2 * moved[literal >> 1]! + (literal & 1);
  const kept: GraphGate[] = [];
  gates.forEach(({ kind, fanins }, index) => {
    if (needed.has(first + index))
      moved[first + index] = inputCount + kept.push({ kind, fanins: fanins.map(at) });
  });
  return { inputCount, gates: kept, outputs: outputs.map(at) };
}
