import { MAX_BITS, type Machine } from '../automata/machine.ts';
import { refuse } from '../derivation/diagnostic.ts';
import type { PlaCube } from '../formats/pla.ts';
import { adjacentCoding, obstacleMessage } from './adjacent.ts';
import { bestCoding } from './best/best.ts';
import { requireSize, written } from './codes.ts';
import { byFrequency, entriesOf } from './frequency.ts';
import { givenCodes } from './given.ts';
import { raceFreeCoding } from './race-free.ts';
import { sequentialCoding } from './sequential.ts';
import { switchingCoding } from './switching.ts';

export const ENCODINGS = [
  'given',
  'binary',
  'frequency',
  'switching',
  'adjacent',
  'one-hot',
  'race-free',
  'sequential',
  'best',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface EncodingOptions {
  /** By the name of a state, for the encoding `given`. */
  given?: Readonly<Record<string, string>>;
  /** Adds to the derivation how `withOutputsByFrequency` codes the letters. */
  outputsByFrequency?: boolean;
}

const ENCODERS: Record<
  Exclude<Encoding, 'best'>,
  (machine: Machine, options: EncodingOptions) => string[]
> = {
  given: (machine, { given = {} }) => givenCodes(machine, given).codes,
  binary: ({ states }) => written([...states.keys()]),
  frequency: (machine) => byFrequency(entriesOf(machine)),
  switching: (machine) => switchingCoding(machine).codes,
  adjacent(machine) {
    const found = adjacentCoding(machine);
    return found.kind === 'codes' ? found.codes : refuse(obstacleMessage(machine, found));
  },
  'one-hot'(machine) {
    requireSize(machine, { states: MAX_BITS, transitions: Infinity });
    const { states } = machine;
    return states.map((_, state) => `${'0'.repeat(state)}1`.padEnd(states.length, '0'));
  },
  'race-free': (machine) => raceFreeCoding(machine).codes,
  sequential: (machine) => sequentialCoding(machine).codes,
};

/**
 * One code for each state: all different, of one length, and at least a bit long. The encoding `best` also gives the
 * `terms` that it found, for `encodedPla`. Throws `InputError`.
 */
export function encodeStates(
  machine: Machine,
  encoding: Encoding,
  options: EncodingOptions = {},
): { codes: string[]; terms?: PlaCube[] } {
  if (encoding !== 'best') return { codes: ENCODERS[encoding](machine, options) };
  const { codes, terms } = bestCoding(machine);
  return { codes, terms };
}
