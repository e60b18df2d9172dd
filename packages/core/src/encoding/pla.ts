import type { Machine } from '../automata/machine.ts';
import { minimizeCubes, plaOfCover, verifiedCover } from '../cubes/index.ts';
import { writePla, type PlaCube } from '../formats/pla.ts';
import { requireSize } from './codes.ts';
import { codedProblem, tableOf } from './table.ts';

const LIMIT = { states: 2000, transitions: 5000 };
/** Rows squared times columns, which is what one pass of the minimiser costs. A larger table is written as it stands. */
const MAX_WORK = 600_000_000;

/**
 * The coded automaton as the text of a minimised PLA: inputs then code bits; next code bits, then outputs and marks.
 * `terms` is a cover that came with the codes. It is checked, as the minimiser's is.
 */
export function encodedPla(machine: Machine, codes: readonly string[], terms?: readonly PlaCube[]): string {
  requireSize(machine, LIMIT);
  const problem = codedProblem(tableOf(machine), codes);

  const { input, output, mark } = machine;
  const names = [...input.bits, ...output.bits, ...mark.bits];
  const memory = (stem: string): string[] => {
    const own = [...codes[0]!].map((_, bit) => stem + (bit + 1));
    return own.some((name) => names.includes(name)) ? memory(`${stem}_`) : own;
  };
  const inputs = [...input.bits, ...memory('Q')];
  const outputs = [...memory('D'), ...output.bits, ...mark.bits];
  const { on, off } = problem;
  if (!terms && on.count * off.count * (inputs.length + outputs.length) > MAX_WORK)
    return writePla(plaOfCover(on.merged(), { inputs, outputs }));

  const cover = terms ? on.empty() : minimizeCubes(problem);
  for (const term of terms ?? []) cover.addText(term.input, term.output);
  return writePla(verifiedCover(problem, cover, { inputs, outputs }).pla);
}
