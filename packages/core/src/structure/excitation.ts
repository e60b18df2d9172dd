import type { FlipFlopType } from '../circuit/circuit.ts';

/** By present and next state, as `01`: the value of each input, with `d` for any. */
const EXCITATIONS: Record<FlipFlopType, Record<string, string>> = {
  d: { '00': '0', '01': '1', '10': '0', '11': '1' },
  t: { '00': '0', '01': '1', '10': '1', '11': '0' },
  rs: { '00': 'd0', '01': '01', '10': '10', '11': '0d' },
  jk: { '00': '0d', '01': '1d', '10': 'd1', '11': 'd0' },
};

/** The inputs of all flip-flops in a row, for one change of code. */
export const excitationOf = (type: FlipFlopType, from: string, to: string): string =>
  [...from].map((bit, at) => EXCITATIONS[type][bit + to[at]]).join('');
