import type { Pla } from '../../formats/pla.ts';
import { Budget } from '../../search/budget.ts';
import type { Cover } from '../cover.ts';
import { minimizeCubes } from '../minimize.ts';
import { checkEffort, problemOfPla, verifiedCover, type PlaOptions, type SharedCover } from '../pla.ts';
import { searchExactly } from './search.ts';

const STEPS = 1_000_000_000;
/** The heuristic's effort on a cover that is not proven, and the share of the time that comes before it. */
const [POLISH, SHARE] = [4, 0.8];

interface ExactCover extends SharedCover {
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
    checkEffort(effort);
    const problem = problemOfPla(pla);
    const budget = new Budget(effort * STEPS);
    const tell = (fraction: number, cover: Cover) =>
      onProgress?.({ fraction, cubes: cover.count, best: () => verifiedCover(problem, cover, pla) });
    const start = minimizeCubes(problem, {
      effort: Math.min(effort, 1),
      seed,
      budget,
      onProgress: (_, cover) => tell(0, cover),
    });
    const { cover, lowerBound } = searchExactly(problem, start, budget, seed, (best) =>
      tell(SHARE * Math.min(1, budget.spent / (budget.limit || 1)), best.cover),
    );
    // This also drops the connections that the search's primes have to spare.
    const polish = lowerBound < cover.count ? POLISH * effort : Number.MIN_VALUE;
    const report = (fraction: number, best: Cover) => tell(SHARE + (1 - SHARE) * fraction, best);
    const thinned =
      cover === start && lowerBound === cover.count
        ? start
        : minimizeCubes({ ...problem, on: cover }, { effort: polish, seed, onProgress: report });
    const best = thinned.count <= cover.count ? thinned : cover;
    return { ...verifiedCover(problem, best, pla), proven: lowerBound >= best.count, lowerBound };
  });
}
