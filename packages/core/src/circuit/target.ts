import type { GateType } from './circuit.ts';

export const BASES = ['boolean', 'nand', 'nor', 'and-not', 'or-not', 'zhegalkin'] as const;
export type Basis = (typeof BASES)[number];

export const GATES_OF: Record<Basis, readonly GateType[]> = {
  boolean: ['and', 'or', 'not'],
  nand: ['nand'],
  nor: ['nor'],
  'and-not': ['and', 'not'],
  'or-not': ['or', 'not'],
  zhegalkin: ['and', 'xor'],
};

/** What a circuit may be built from, and what counts as better. */
export interface Target {
  basis: Basis;
  /** Inverted inputs are not given, and cost an inverter. */
  singlePhase?: boolean;
  /** The most inputs of one gate. */
  fanIn?: number;
  /** The most gate inputs that one gate drives. Circuit inputs drive any number. */
  fanOut?: number;
  /** What is least first; the other figure breaks ties. The default is `cost`. */
  goal?: 'cost' | 'delay';
}

export const DEFAULT_TARGET: Target = { basis: 'boolean' };
