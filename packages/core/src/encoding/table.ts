import { anyValue, type Machine } from '../automata/machine.ts';
import { flawsOf } from '../automata/moves.ts';
import { Cover } from '../cubes/cover.ts';
import { InputError } from '../derivation/diagnostic.ts';

/** The transitions and the marks as one list of rows, whose outputs are the automaton's and then its marks. */
export interface Table {
  states: number;
  inputs: number;
  outputs: number;
  rows: Machine['transitions'];
}

/** Refuses an automaton whose transitions disagree. */
export function tableOf(machine: Machine): Table {
  const conflict = flawsOf(machine).find(({ kind }) => kind === 'conflict');
  if (conflict) throw new InputError(conflict.diagnostic);
  const { input, output, mark, states, transitions } = machine;
  const rows = [
    ...transitions.map(({ from, when, to, output: own }) => ({
      from,
      when,
      to,
      output: own + anyValue(mark),
    })),
    ...states.map((state, from) => ({
      from,
      when: anyValue(input),
      to: null,
      output: anyValue(output) + state.mark,
    })),
  ];
  return {
    states: states.length,
    inputs: input.bits.length,
    outputs: output.bits.length + mark.bits.length,
    rows: rows.filter((row) => row.to !== null || /[01]/.test(row.output)),
  };
}

/** Inputs, then code bits; next code bits, then outputs. The rows give both ones and zeros, and all else is free. */
export function codedProblem(
  { inputs, outputs, rows }: Table,
  codes: readonly string[],
): { on: Cover; off: Cover } {
  const bits = codes[0]!.length;
  const on = new Cover(inputs + bits, bits + outputs, rows.length);
  const off = on.empty(rows.length);
  for (const { from, when, to, output } of rows) {
    const values = (to === null ? 'X'.repeat(bits) : codes[to]) + output;
    on.addText(when + codes[from], values);
    off.addText(when + codes[from], values, '0');
  }
  return { on, off };
}

/** 1 at the outputs of a cube, and 0 elsewhere. */
export const outputsOf = (cover: Cover, cube: number): string =>
  Array.from({ length: cover.outputs }, (_, at) => Number(cover.hasOutput(cube, at))).join('');
