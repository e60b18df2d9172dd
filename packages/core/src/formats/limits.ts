import { MAX_TABLE_INPUTS } from '../boolean/specification.ts';
import { refuse, type Place } from '../derivation/diagnostic.ts';
import { messages } from './messages.ts';

export const MAX_FILE_BYTES = 32 * 2 ** 20;
export const MAX_SOURCE_LENGTH = 2_000_000;
export const MAX_FUNCTIONS = 1000;
export const MAX_NAME_LENGTH = 64;
/** Word operations that turning a design into tables may take: about a second. */
export const MAX_WORK = 400_000_000;
const MAX_TABLE_CELLS = 2 ** 26;

const CLASSROOM = { inputs: 10, outputs: 16 };

/** Past this a derivation is too long to read, and a PLA or a circuit is worked on without truth tables. */
export const isLarge = ({ inputs, outputs }: Record<'inputs' | 'outputs', { length: number }>): boolean =>
  inputs.length > CLASSROOM.inputs || outputs.length > CLASSROOM.outputs;

const mostFunctions = (inputs: number) => Math.min(MAX_FUNCTIONS, MAX_TABLE_CELLS / 2 ** inputs);

export const isTableSize = (inputs: number, functions: number): boolean =>
  inputs <= MAX_TABLE_INPUTS && functions <= mostFunctions(inputs);

export function checkTableSize(inputs: number, functions: number, place?: Place): void {
  if (inputs > MAX_TABLE_INPUTS) refuse(messages.tooManyInputs({ inputs, limit: MAX_TABLE_INPUTS }), place);
  const limit = mostFunctions(inputs);
  if (functions > limit) refuse(messages.tooManyFunctions({ functions, inputs, limit }), place);
}
