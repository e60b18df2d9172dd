import { checkCover, problemOfPla } from '@sintez/core/cubes';
import { readPla } from '@sintez/core/formats';

/** A seeded PLA of 40 inputs and 4 outputs. Each of its `terms` is written as two halves, which a cover joins. */
export function largePla(terms = 20, seed = 1) {
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const cubes = Array.from({ length: terms }, (_, term) => {
    const input = Array.from({ length: 39 }, () => '01--------'[below(10)]);
    const output = [0, 1, 2, 3].map((at) => (at === term % 4 ? 1 : 0)).join('');
    return [0, 1].map((last) => `${input.join('')}${last} ${output}`);
  });
  return ['.i 40', '.o 4', ...cubes.flat(), '.e\n'].join('\n');
}

/** A row on which a cover differs from the given PLA, if there is one. */
export const faultOf = (given, cover) =>
  checkCover(problemOfPla(readPla(given)), problemOfPla(readPla(cover)).on);

/** f = s·a1 ∨ … ∨ s·a22 in two levels, at a Quine cost of 66. Factored, it costs 24. */
export function wideBench() {
  const names = Array.from({ length: 22 }, (_, at) => `a${at + 1}`);
  return [
    ...['s', ...names].map((name) => `INPUT(${name})`),
    'OUTPUT(f)',
    ...names.map((name) => `t${name} = AND(s, ${name})`),
    `f = OR(${names.map((name) => `t${name}`).join(', ')})`,
  ].join('\n');
}
