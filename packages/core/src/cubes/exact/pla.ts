import { refuse } from '../../derivation/diagnostic.ts';
import type { Pla } from '../../formats/pla.ts';
import { Budget } from '../../search/budget.ts';
import { messages } from '../messages.ts';
import { minimizeCubes } from '../minimize.ts';
import { problemOfPla, verifiedCover, type PlaOptions, type SharedCover } from '../pla.ts';
import { searchExactly } from './search.ts';

const STEPS = 1_000_000_000;
const MAX_EFFORT = 100;

export interface ExactCover extends SharedCover {
  /** No cover has fewer cubes than this one. */
  proven: boolean;
  /** No cover has fewer cubes. */
  lowerBound: number;
}

/** A verified cover with the fewest cubes or, if the steps end before the proof, the best one found. */
export function minimizePlaExactly(
  pla: Pla,
  { effort = 1, seed = 1, onProgress }: PlaOptions = {},
): Promise<ExactCover> {
  return Promise.resolve().then(() => {
    if (!(effort >= 0 && effort <= MAX_EFFORT)) refuse(messages.effort({ most: MAX_EFFORT }));
    const problem = problemOfPla(pla);
    const budget = new Budget(effort * STEPS);
    const start = minimizeCubes(problem, { effort: Math.min(effort, 1), seed, budget });
    const { cover, lowerBound } = searchExactly(problem, start, budget, seed, ({ cover }) =>
      onProgress?.({
        fraction: Math.min(1, budget.spent / (budget.limit || 1)),
        cubes: cover.count,
        best: () => verifiedCover(problem, cover, pla),
      }),
    );
    // The search makes primes, which have more connections than they need.
    const thinned =
      cover === start ? start : minimizeCubes({ ...problem, on: cover }, { effort: Number.MIN_VALUE, seed });
    const best = thinned.count <= cover.count ? thinned : cover;
    return { ...verifiedCover(problem, best, pla), proven: lowerBound >= best.count, lowerBound };
  });
}
