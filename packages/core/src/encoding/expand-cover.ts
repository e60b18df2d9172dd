import { cubeContains, lettersOf } from '../boolean/cube.ts';
import type { PlaCube } from '../formats/pla.ts';
import { intersect } from './codes.ts';

const placesOf = (text: string, value: string) => [...text].flatMap((own, at) => (own === value ? at : []));

/**
 * A cover of the ones of `rows` that keeps off their zeros; all else is free. Each cube is made as large as
 * it can be, once. The result is right, but not minimal.
 */
export function expandCover(rows: readonly PlaCube[]): PlaCube[] {
  const table = rows
    .map((row) => ({ ...row, uncovered: placesOf(row.output, '1'), zeros: placesOf(row.output, '0') }))
    .sort((a, b) => lettersOf(a.input) - lettersOf(b.input));
  const cover: PlaCube[] = [];
  for (const row of table) {
    if (!row.uncovered.length) continue;
    const letters = [...row.input];
    // By letter: the rows of zeros that it keeps away. A letter may go unless it is the last to keep one away.
    const guarded = letters.map((): { guards: number }[] => []);
    for (const { input, output } of table) {
      if (!row.uncovered.some((at) => output[at] === '0')) continue;
      const zero = { guards: 0 };
      for (let at = 0; at < input.length; at++) {
        if (input[at] === letters[at] || input[at] === 'X' || letters[at] === 'X') continue;
        zero.guards++;
        guarded[at]!.push(zero);
      }
    }
    for (const at of [...letters.keys()].sort((a, b) => guarded[a]!.length - guarded[b]!.length)) {
      if (guarded[at]!.some(({ guards }) => guards === 1)) continue;
      letters[at] = 'X';
      for (const zero of guarded[at]!) zero.guards--;
    }

    const input = letters.join('');
    const met = table.filter((other) => intersect(input, other.input));
    const barred = new Set(met.flatMap(({ zeros }) => zeros));
    const output = [...row.output].fill('0');
    for (const other of met.filter((own) => cubeContains(input, own.input))) {
      for (const at of other.uncovered) if (!barred.has(at)) output[at] = '1';
      other.uncovered = other.uncovered.filter((at) => barred.has(at));
    }
    cover.push({ input, output: output.join('') });
  }
  return cover;
}
