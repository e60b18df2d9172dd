import { refuse } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import type { GateType } from './circuit.ts';
import { basisNames, messages } from './messages.ts';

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
  /** The most gates that one gate drives. Circuit inputs drive any number. */
  fanOut?: number;
  /** What is least first; the other figure breaks ties. The default is `cost`. */
  goal?: 'cost' | 'delay';
}

export const DEFAULT_TARGET: Target = { basis: 'boolean' };

/** A target in words, as a phrase. */
export function targetName({ basis, singlePhase, fanIn = 0, fanOut = 0, goal = 'cost' }: Target): Message {
  const phase = singlePhase ? 'single' : 'both';
  return messages.target({
    basis: messages.inBasis({ basis, name: basisNames[basis]() }),
    phase,
    fanIn,
    fanOut,
    goal,
  });
}

/** Refuses a target that no circuit can meet. */
export function validateTarget({ basis, fanIn, fanOut }: Target): void {
  const impossible = (limit?: number) => limit !== undefined && !(Number.isInteger(limit) && limit >= 2);
  if (!BASES.includes(basis)) refuse(messages.basis({ basis, known: BASES.join(', ') }));
  if (impossible(fanIn)) refuse(messages.fanIn({ limit: String(fanIn) }));
  if (impossible(fanOut)) refuse(messages.fanOut({ limit: String(fanOut) }));
}
