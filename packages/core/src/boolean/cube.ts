import { and, not, or, variable, type Formula } from './formula.ts';

/** One of `0`, `1` and `X` for each input. */
export type Cube = string;

/** A DNF comes from a cover of the ones, and a CNF from a cover of the zeros. */
export type Form = 'dnf' | 'cnf';
export const FORMS: readonly Form[] = ['dnf', 'cnf'];

export const coveredValue = (form: Form): '0' | '1' => (form === 'dnf' ? '1' : '0');

export function lettersOf(cube: Cube): number {
  let letters = 0;
  for (let at = 0; at < cube.length; at++) if (cube[at] !== 'X') letters++;
  return letters;
}

/** The price Sᵃ of a cover. Its price Sᵇ adds the number of cubes. */
export const coverLetters = (cubes: readonly Cube[]): number =>
  cubes.reduce((sum, cube) => sum + lettersOf(cube), 0);

export function cubeContains(outer: Cube, inner: Cube): boolean {
  for (let at = 0; at < outer.length; at++) if (outer[at] !== 'X' && outer[at] !== inner[at]) return false;
  return true;
}

/** Calls `visit` with each row of the cube, in rising order. */
export function forEachRow(cube: Cube, visit: (row: number) => void): void {
  let [ones, free] = [0, 0];
  for (let at = 0; at < cube.length; at++) {
    ones = 2 * ones + Number(cube[at] === '1');
    free = 2 * free + Number(cube[at] === 'X');
  }
  let subset = 0;
  do {
    visit(ones | subset);
    subset = (subset - free) & free;
  } while (subset);
}

/** The term of a cube. In a CNF a 1 gives an inverted letter, so that the term is 0 on the cube. */
export function cubeFormula(cube: Cube, inputs: readonly string[], form: Form): Formula {
  const letters = inputs.flatMap((name, at) => {
    if (cube[at] === 'X') return [];
    return cube[at] === coveredValue(form) ? variable(name) : not(variable(name));
  });
  return form === 'dnf' ? and(letters) : or(letters);
}

export function coverFormula(cubes: readonly Cube[], inputs: readonly string[], form: Form): Formula {
  const terms = cubes.map((cube) => cubeFormula(cube, inputs, form));
  return form === 'dnf' ? or(terms) : and(terms);
}

/** The order in which covers are listed: larger cubes first. */
export const byCubeSize = (a: Cube, b: Cube): number =>
  lettersOf(a) - lettersOf(b) || (a < b ? -1 : Number(a > b));
