import type { Machine } from '../automata/machine.ts';
import { minimizeCubes, verifiedCover } from '../cubes/index.ts';
import { writePla, type PlaCube } from '../formats/pla.ts';
import { requireSize } from './codes.ts';
import { codedProblem, tableOf } from './table.ts';

const LIMIT = { states: 2000, transitions: 5000 };

/**
 * The coded automaton as the text of a minimised PLA: inputs then code bits; next code bits, then outputs and marks.
 * `terms` is a cover that came with the codes. Either way the result is checked.
 */
export function encodedPla(machine: Machine, codes: readonly string[], terms?: readonly PlaCube[]): string {
  requireSize(machine, LIMIT);
  const problem = codedProblem(tableOf(machine), codes);
  const cover = terms ? problem.on.empty() : minimizeCubes(problem);
  for (const term of terms ?? []) cover.addText(term.input, term.output);

  const { input, output, mark } = machine;
  const names = [...input.bits, ...output.bits, ...mark.bits];
  const memory = (stem: string): string[] => {
    const own = [...codes[0]!].map((_, bit) => stem + (bit + 1));
    return own.some((name) => names.includes(name)) ? memory(`${stem}_`) : own;
  };
  const inputs = [...input.bits, ...memory('Q')];
  const outputs = [...memory('D'), ...output.bits, ...mark.bits];
  return writePla(verifiedCover(problem, cover, { inputs, outputs }).pla);
}
