import { expect, it } from 'vitest';
import { Budget, Random } from '../../../search/index.ts';
import { solveCovering } from '../solve.ts';
import { Brancher } from './branching.ts';
import { UnitSolver } from './solver.ts';
import { tableOfDemands } from './core.ts';

/** Demands of a few items each; for an odd seed they fall into two parts. */
function randomDemands(seed) {
  const random = new Random(seed);
  const [items, parts] = [seed % 2 ? 6 + (seed % 7) : 8 + (seed % 15), 1 + (seed % 2)];
  const demandOf = (_, at) =>
    [
      ...new Set(
        Array.from({ length: 3 + random.below(2) }, () => (at % parts) * items + random.below(items)),
      ),
    ].sort((a, b) => a - b);
  const demands = Array.from({ length: 4 * items * parts }, demandOf);
  const least = solveCovering({ demands, costs: Array(items * parts).fill(1) }, new Budget(Infinity)).items
    .length;
  return {
    demands,
    items: items * parts,
    least,
    covers: (cover) => demands.every((own) => own.some((item) => cover.includes(item))),
  };
}

it('agrees with the solver for any costs', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { demands, items, least, covers } = randomDemands(seed);
    const solver = new UnitSolver(demands, items, new Random(seed), new Budget(Infinity));
    while (solver.bound < solver.best.length) solver.decide(solver.best.length);
    expect([solver.bound, solver.best.length, covers(solver.best), covers(solver.another())]).toEqual([
      least,
      least,
      true,
      true,
    ]);
  }
});

it('reaches the least cover by branching alone, and nothing below it', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { demands, items, least, covers } = randomDemands(seed);
    const below = (ceiling) => {
      const tree = new Brancher(items, new Budget(Infinity)).below(ceiling, tableOfDemands(demands, items));
      for (let state = tree.next(); ; state = tree.next()) if (state.done) return state.value;
    };
    const found = below(least + 1);
    expect([found.length, covers(found), below(least)]).toEqual([least, true, undefined]);
  }
});
