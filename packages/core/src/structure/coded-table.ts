import { meet, type Path } from '../automata/machine.ts';
import { forEachRow } from '../boolean/cube.ts';
import { vectorOf, type Specification } from '../boolean/specification.ts';
import { excitationOf } from './excitation.ts';
import type { Plan } from './plan.ts';

/** Inputs and flip-flops together, for the methods that need whole truth tables. */
export const MAX_CODED_BITS = 12;

export const fitsTruthTable = ({ inputs, memory }: Plan): boolean =>
  inputs.length + memory.length <= MAX_CODED_BITS;

interface CodedRow {
  state: number;
  vector: string;
  /** The next code, if it is given. */
  next?: string;
  /** Of the outputs and then the excitations: `0`, `1` or `d` for each. */
  values: string;
}

/** What each state does on each input that can occur. */
export function codedRows({ table, codes, flipFlop, inputs, excitations }: Plan): CodedRow[] {
  const leaving = [...table.states, ...table.nodes].map((): Path[] => []);
  for (const path of table.paths) leaving[path.from]!.push(path);
  const ends = (place: number, vector: string): Path[] =>
    leaving[place]!.filter(({ when }) => meet(when, vector) !== undefined).flatMap((path) =>
      typeof path.to === 'number' && path.to >= codes.length ? ends(path.to, vector) : path,
    );
  const vectors = table.input.letters?.map(({ code }) => code) ?? [];
  if (!table.input.letters)
    forEachRow('X'.repeat(inputs.length), (row) => vectors.push(vectorOf(row, inputs.length)));

  return table.states.flatMap(({ mark }, state) =>
    vectors.map((vector) => {
      const paths = ends(state, vector);
      const to = paths.find((path) => path.to !== null)?.to;
      const next = to === 'stay' ? codes[state] : codes[to ?? -1];
      const output = paths.reduce(
        (all, path) => meet(all, path.output) ?? all,
        'X'.repeat(table.output.bits.length),
      );
      const driven = next ? excitationOf(flipFlop, codes[state]!, next) : 'd'.repeat(excitations.length);
      return { state, vector, next, values: (output + mark).replaceAll('X', 'd') + driven };
    }),
  );
}

/** The outputs and excitations as functions of the inputs and the flip-flops. Unused codes are don't-cares. */
export function codedSpecification(plan: Plan): Specification {
  const inputs = [...plan.inputs, ...plan.memory];
  const names = [...plan.outputs, ...plan.excitations];
  const tables = names.map(() => new Array<string>(2 ** inputs.length).fill('d'));
  for (const { state, vector, values } of codedRows(plan)) {
    const row = parseInt(vector + plan.codes[state], 2);
    tables.forEach((table, at) => (table[row] = values[at]!));
  }
  return { inputs, outputs: names.map((name, at) => ({ name, table: tables[at]!.join('') })) };
}
