import { numberedNames } from '../../collections/names.ts';
import type { Pla } from '../../formats/pla.ts';
import { Random } from '../../search/random.ts';

/** Cubes with about `literals` literals and `marks` outputs each. A type with zeros gets no contradiction. */
export function randomPla(
  seed: number,
  {
    inputs,
    outputs,
    cubes,
    literals,
    marks = outputs / 2,
    type = 'fd',
  }: { inputs: number; outputs: number; cubes: number; literals: number; marks?: number; type?: Pla['type'] },
): Pla {
  const random = new Random(seed);
  const values = { f: '1', fd: '11d', fr: '10', fdr: '1100d' }[type];
  const rows: Pla['cubes'] = [];
  while (rows.length < cubes) {
    const input = Array.from({ length: inputs }, () =>
      random.chance((1024 * literals) / inputs) ? random.below(2) : 'X',
    ).join('');
    const met = type.includes('r')
      ? rows.filter((row) =>
          [...input].every((value, at) => value === 'X' || row.input[at] === 'X' || row.input[at] === value),
        )
      : [];
    const output = Array.from({ length: outputs }, (_, at) => {
      const value = random.chance((1024 * marks) / outputs) ? values[random.below(values.length)]! : '~';
      return met.some((row) => ['01', '10'].includes(value + row.output[at])) ? '~' : value;
    });
    rows.push({ input, output: output.join('') });
  }
  return { type, inputs: numberedNames('x', inputs), outputs: numberedNames('f', outputs), cubes: rows };
}
