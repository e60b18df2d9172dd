import { anyValue, type Machine } from '../automata/machine.ts';
import { flawsOf } from '../automata/moves.ts';
import { InputError } from '../derivation/diagnostic.ts';
import { writePla, type PlaCube } from '../formats/pla.ts';
import { requireSize } from './codes.ts';
import { expandCover } from './expand-cover.ts';

const LIMIT = { states: 2000, transitions: 5000 };

/** The coded automaton as the text of a PLA: inputs then code bits; next code bits, then outputs and marks. */
export function encodedPla(machine: Machine, codes: readonly string[]): string {
  requireSize(machine, LIMIT);
  const conflict = flawsOf(machine).find(({ kind }) => kind === 'conflict');
  if (conflict) throw new InputError(conflict.diagnostic);

  const { input, output, mark, states, transitions } = machine;
  const names = [...input.bits, ...output.bits, ...mark.bits];
  const memory = (stem: string): string[] => {
    const own = [...codes[0]!].map((_, bit) => stem + (bit + 1));
    return own.some((name) => names.includes(name)) ? memory(`${stem}_`) : own;
  };
  const anyCode = 'X'.repeat(codes[0]!.length);
  const cube = (when: string, values: string): PlaCube => ({
    input: when,
    output: values.replaceAll('X', '~'),
  });
  const rows = [
    ...transitions.map((row) =>
      cube(row.when + codes[row.from], (codes[row.to ?? -1] ?? anyCode) + row.output + anyValue(mark)),
    ),
    ...states.map((state, at) => cube(anyValue(input) + codes[at], anyCode + anyValue(output) + state.mark)),
  ];
  return writePla({
    type: 'fd',
    inputs: [...input.bits, ...memory('Q')],
    outputs: [...memory('D'), ...output.bits, ...mark.bits],
    cubes: expandCover(rows),
  });
}
