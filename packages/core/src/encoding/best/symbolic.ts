import type { Cube } from '../../boolean/cube.ts';
import { Cover, minimizeCubes } from '../../cubes/index.ts';
import { intersect } from '../codes.ts';
import { outputsOf, type Table } from '../table.ts';

/** A product term over the inputs and a set of states. */
export interface SymbolicTerm {
  when: Cube;
  states: number[];
  /** The states in which it would give a wrong 1. */
  barred: number[];
  to: number | null;
  /** 1 at the outputs that it gives, and 0 elsewhere. */
  output: string;
}

/** The codes of `states` should span a face of the cube that holds no code of `barred`. */
export interface FaceConstraint {
  states: number[];
  barred: number[];
  /** The terms that ask for it. */
  weight: number;
}

/** The table minimised before any codes are chosen. A set of states is one literal “not s” for each state outside it. */
export function symbolicCover({ states, inputs, outputs, rows }: Table): SymbolicTerm[] {
  const only = (state: number, own: string, other: string) =>
    (other.repeat(state) + own).padEnd(states, other);
  const on = new Cover(inputs + states, states + outputs, rows.length);
  const off = on.empty(rows.length);
  for (const { from, when, to, output } of rows) {
    const values = (to === null ? 'X'.repeat(states) : only(to, '1', '0')) + output;
    on.addText(when + only(from, 'X', '0'), values);
    off.addText(when + only(from, '1', 'X'), values, '0');
  }
  const cover = minimizeCubes({ on, off }, { effort: 0.1 });
  const all = Array.from({ length: states }, (_, state) => state);
  return cover.numbers().map((cube) => {
    const text = cover.inputText(cube);
    const when = text.slice(0, inputs);
    const output = outputsOf(cover, cube).slice(states);
    const given = [...output].flatMap((value, at) => (value === '1' ? at : []));
    const isBarred = (state: number) => text[inputs + state] === '0';
    const met = rows.filter((row) => !isBarred(row.from) && intersect(row.when, when));
    const to = met.find((row) => row.to !== null && cover.hasOutput(cube, row.to))?.to ?? null;
    const served = met.filter(
      (row) => (to !== null && row.to === to) || given.some((at) => row.output[at] === '1'),
    );
    return {
      when,
      states: [...new Set(served.map(({ from }) => from))].sort((a, b) => a - b),
      barred: all.filter(isBarred),
      to,
      output,
    };
  });
}

/** The heaviest first. A term of one state, or one that bars none, holds under any codes. */
export function faceConstraints(terms: readonly SymbolicTerm[]): FaceConstraint[] {
  const found = new Map<string, FaceConstraint>();
  for (const { states, barred } of terms) {
    if (states.length < 2 || !barred.length) continue;
    const known = found.get(states.join());
    found.set(states.join(), {
      states,
      barred: [...new Set([...(known?.barred ?? []), ...barred])].sort((a, b) => a - b),
      weight: (known?.weight ?? 0) + 1,
    });
  }
  return [...found.values()].sort((a, b) => b.weight - a.weight);
}

/** The least face that holds the codes of some states. */
export function faceOf(states: readonly number[], codes: readonly string[]): Cube {
  return [...codes[states[0]!]!]
    .map((digit, bit) => (states.every((state) => codes[state]![bit] === digit) ? digit : 'X'))
    .join('');
}
