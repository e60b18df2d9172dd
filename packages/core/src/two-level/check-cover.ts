import { coveredValue, forEachRow, type Cube, type Form } from '../boolean/cube.ts';
import type { TruthTable } from '../boolean/specification.ts';

/** The first row on which the normal form of the cubes contradicts the table, if there is one. */
export function coverCounterexample(
  cubes: readonly Cube[],
  table: TruthTable,
  form: Form,
): number | undefined {
  const covered = new Uint8Array(table.length);
  for (const cube of cubes) forEachRow(cube, (row) => (covered[row] = 1));
  const value = coveredValue(form);
  const row = covered.findIndex(
    (inside, at) => table[at] !== 'd' && (table[at] === value) !== Boolean(inside),
  );
  return row < 0 ? undefined : row;
}
