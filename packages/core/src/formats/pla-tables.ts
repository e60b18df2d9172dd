import { rowSet } from '../boolean/bits.ts';
import { forEachRow, lettersOf, type Cube } from '../boolean/cube.ts';
import { vectorOf, type Specification } from '../boolean/specification.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { irredundantCover } from '../two-level/primes.ts';
import { checkTableSize, isTableSize, MAX_WORK } from './limits.ts';
import { messages, plaMessages } from './messages.ts';
import type { Pla, PlaCube } from './pla.ts';
import { CODES, tableOfCodes } from './text.ts';

function tableOf({ type, inputs, outputs, cubes }: Pla, output: number): string {
  const codes = new Uint8Array(2 ** inputs.length);
  for (const cube of cubes) {
    const value = cube.output[output];
    if (value !== '0' && value !== '1') continue;
    const code = CODES[value];
    forEachRow(cube.input, (row) => {
      if ((codes[row] ||= code) === code) return;
      refuse(
        plaMessages.contradiction({ vector: vectorOf(row, inputs.length), name: outputs[output]! }),
        cube.place,
      );
    });
  }
  // As in Espresso, a row that is also among the don't-cares is a don't-care.
  for (const cube of cubes) {
    if (cube.output[output] === 'd') forEachRow(cube.input, (row) => (codes[row] = CODES.d));
  }
  const rest = CODES[type.includes('r') ? 'd' : '0'];
  for (let row = 0; row < codes.length; row++) codes[row] ||= rest;
  return tableOfCodes(codes);
}

const workOf = ({ cubes }: Pla): number =>
  cubes.reduce(
    (sum, { input, output }) =>
      sum + 2 ** (input.length - lettersOf(input)) * output.replaceAll('~', '').length,
    0,
  );

export const fitsTables = (pla: Pla): boolean =>
  isTableSize(pla.inputs.length, pla.outputs.length) && workOf(pla) <= MAX_WORK;

export function tablesOfPla(pla: Pla): Specification {
  checkTableSize(pla.inputs.length, pla.outputs.length);
  if (workOf(pla) > MAX_WORK) refuse(messages.tooMuchWork());
  return { inputs: pla.inputs, outputs: pla.outputs.map((name, at) => ({ name, table: tableOf(pla, at) })) };
}

/** One cube for each row on which some output is not 0. */
export function plaOfTables({ inputs, outputs }: Specification): Pla {
  const cubes: PlaCube[] = [];
  for (let row = 0; row < 2 ** inputs.length; row++) {
    const output = outputs.map(({ table }) => (table[row] === '0' ? '~' : table[row])).join('');
    if (/[1d]/.test(output)) cubes.push({ input: vectorOf(row, inputs.length), output });
  }
  return { type: 'fd', inputs, outputs: outputs.map(({ name }) => name), cubes };
}

/** The same functions in far fewer cubes than they have rows, as a start for work on cubes. */
export function compactPla({ inputs, outputs }: Specification): Pla {
  const cubesOf = (mark: string, allowed: string) =>
    plaOfCovers(
      inputs,
      outputs.map(({ name, table }) => ({
        name,
        cubes: irredundantCover(rowSet(table, mark), rowSet(table, allowed), inputs.length),
      })),
    ).cubes.map(({ input, output }) => ({ input, output: output.replaceAll('1', mark) }));
  const cubes = [...cubesOf('1', '1d'), ...cubesOf('d', 'd')];
  return { type: 'fd', inputs, outputs: outputs.map(({ name }) => name), cubes };
}

/** Covers of the ones. A cube that several of them have is listed once. */
export function plaOfCovers(
  inputs: readonly string[],
  covers: readonly { name: string; cubes: readonly Cube[] }[],
): Pla {
  const uses = new Map<Cube, string[]>();
  covers.forEach(({ cubes }, output) => {
    for (const cube of cubes) {
      if (!uses.has(cube)) uses.set(cube, Array<string>(covers.length).fill('~'));
      uses.get(cube)![output] = '1';
    }
  });
  const cubes = [...uses].map(([input, output]) => ({ input, output: output.join('') }));
  return { type: 'fd', inputs, outputs: covers.map(({ name }) => name), cubes };
}
