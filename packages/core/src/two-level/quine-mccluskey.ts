import type { Cube } from '../boolean/cube.ts';
import { inputCountOf, rowsWith, vectorOf, type TruthTable } from '../boolean/specification.ts';
import { append } from '../collections/groups.ts';

export interface ComplexEntry {
  cube: Cube;
  /** It is part of a larger cube, so it is no prime. */
  merged: boolean;
  /** The pairs of places in the previous complex that merge into it. */
  parents: [number, number][];
}

export const onesOf = (cube: Cube): number => cube.split('1').length - 1;

/**
 * The cube complexes K⁰, K¹, … of Quine and McCluskey over the rows that hold `value` or `d`, each sorted
 * into groups by its number of ones. Undefined when they hold more than `limit` cubes.
 */
export function cubeComplexes(
  table: TruthTable,
  value: '0' | '1',
  limit: number,
): ComplexEntry[][] | undefined {
  const rows = rowsWith(table, `${value}d`);
  if (rows.length > limit) return undefined;
  const complexes: ComplexEntry[][] = [];
  let found = new Map(rows.map((row) => [vectorOf(row, inputCountOf(table)), [] as [number, number][]]));
  for (let total = found.size; found.size; total += found.size) {
    if (total > limit) return undefined;
    const complex = [...found]
      .map(([cube, parents]) => ({ cube, parents, merged: false, ones: onesOf(cube) }))
      .sort((a, b) => a.ones - b.ones);
    complexes.push(complex);
    found = mergeNeighbours(complex);
  }
  return complexes;
}

function mergeNeighbours(complex: ComplexEntry[]): Map<Cube, [number, number][]> {
  const places = new Map(complex.map(({ cube }, place) => [cube, place]));
  const merged = new Map<Cube, [number, number][]>();
  complex.forEach((entry, place) => {
    const { cube } = entry;
    for (let at = cube.length - 1; at >= 0; at--) {
      const withDigit = (digit: string) => cube.slice(0, at) + digit + cube.slice(at + 1);
      const other = cube[at] === '0' ? places.get(withDigit('1')) : undefined;
      if (other === undefined) continue;
      entry.merged = complex[other]!.merged = true;
      append(merged, withDigit('X'), [place, other]);
    }
  });
  return merged;
}
