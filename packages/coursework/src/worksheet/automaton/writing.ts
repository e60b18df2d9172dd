import type { Channel } from '@sintez/core/automata';
import { coverFormula, notationOf, type Cube, type Formula } from '@sintez/core/boolean';
import { plainNotation } from '@sintez/core/derivation';
import { minimize } from '@sintez/core/two-level';
import type { Frame, Table } from './table.ts';

export const written = (formula: Formula): string => plainNotation(notationOf(formula));

export const writeOutput = ({ letters, bits }: Channel, value: Cube): string =>
  (letters
    ? letters.find(({ code }) => code === value)?.name
    : bits.filter((_, at) => value[at] === '1').join(', ')) || '–';

/** Cubes of the inputs that `isIn` takes. Codes that no letter has are free. */
export function coverOf({ input, vectors }: Frame, isIn: (input: number) => boolean): Cube[] {
  if (vectors.every((_, at) => isIn(at))) return ['X'.repeat(input.bits.length)];
  if (!vectors.some((_, at) => isIn(at))) return [];
  const table = new Array<string>(2 ** input.bits.length).fill('d');
  vectors.forEach((vector, at) => (table[parseInt(vector, 2)] = isIn(at) ? '1' : '0'));
  return minimize(table.join(''), { effort: 0.01 }).cubes;
}

/** The lines of one state. `around` gives what stands before and after the input, and inputs with the same go together. */
export function linesOf(frame: Frame, around: (input: number) => [string, string]): string[] {
  const { letters, bits } = frame.input;
  const all = frame.vectors.map((_, input) => around(input));
  if (letters) return all.map(([before, after], input) => `${before}  ${letters[input]!.name}  ${after}`);
  const keys = all.map(String);
  return [...new Set(keys)].flatMap((key) => {
    const [before, after] = all[keys.indexOf(key)]!;
    return coverOf(frame, (input) => keys[input] === key).map(
      (cube) => `${before}  ${written(coverFormula([cube], bits, 'dnf'))}  ${after}`,
    );
  });
}

export function writeTable(table: Table): string {
  const { states, initial, model, output } = table;
  return [states[initial]!, ...states.toSpliced(initial, 1)]
    .flatMap(({ name, next, outputs }) =>
      linesOf(table, (input) => {
        const [to, given] = [states[next[input]!]!.name, writeOutput(output, outputs[input]!)];
        return model === 'moore' ? [`${name}/${given}`, to] : [name, `${to}  ${given}`];
      }),
    )
    .join('\n');
}

/** How a line names an input, for an example. */
export const someInput = ({ input: { letters, bits } }: Frame): string =>
  letters?.[0]!.name ?? (bits.length ? bits.slice(0, 2).join(' ¬') : '1');

/** A line of a table, made of nothing but the alphabets. */
export function tableExample(frame: Frame): string {
  const output = frame.output.letters?.[0]!.name ?? frame.output.bits[0];
  return frame.model === 'moore'
    ? `c1/${output}  ${someInput(frame)}  c2`
    : `c1  ${someInput(frame)}  c2  ${output}`;
}
