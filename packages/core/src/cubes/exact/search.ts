import { Budget } from '../../search/budget.ts';
import { Random } from '../../search/random.ts';
import { CoreTable } from '../../two-level/covering/core-table.ts';
import { complementOf } from '../complement.ts';
import type { Cover, CubeProblem } from '../cover.ts';
import { meets, prepared } from '../prepare.ts';
import { coveringRows } from '../rows.ts';
import { cornerOf, GapFinder } from './points.ts';
import { strangersAmong, tableOf, type Table } from './table.ts';
import { boundWithoutZeros } from './without-zeros.ts';
import { primeThrough, Witnesses } from './witnesses.ts';

const COMPLEMENT_STEPS = 150_000_000;
/** Moves of the local search for each row: in a first try, and before branching. */
const [QUICK, THOROUGH] = [4, 100];
/** Witnesses that one cube may give at a time. */
const GAPS = 4;

export interface BoundedCover {
  cover: Cover;
  /** No cover has fewer cubes. */
  lowerBound: number;
}

interface Search {
  /** It is changed as the search goes. */
  best: BoundedCover;
  problem: CubeProblem;
  zeros: Cover;
  finder: GapFinder;
  random: Random;
  budget: Budget;
  onProgress: () => void;
}

/** The fewest cubes of a pool that a short search finds to cover the ones. */
function chosenFrom(pool: Cover, { problem, random, budget }: Search): Cover {
  const { essential, rows } = coveringRows(problem, pool, budget);
  return pool.pick([
    ...essential,
    ...new CoreTable(rows, pool.count, budget).search(QUICK, random.bits(), budget),
  ]);
}

/**
 * Generates the rows of the covering table lazily. A cover of the witnesses with fewer cubes than the best is either a
 * better cover or misses some ones, which become witnesses. When there is no such cover, the best is the least.
 */
function closeGap(search: Search): void {
  const { best, zeros, finder, random, budget } = search;
  const witnesses = new Witnesses(zeros, budget);
  const learn = (gaps: Cover) => {
    for (let gap = 0; gap < gaps.count && !budget.exhausted; gap++)
      witnesses.add(cornerOf(gaps, gap, zeros, random, budget));
  };
  const raise = (bound: number) => (best.lowerBound = Math.max(best.lowerBound, bound));
  const isOpen = () => best.lowerBound < best.cover.count;

  /** Tries a cover of the witnesses on the whole function. */
  function attempt({ settled, groups }: Table, items: readonly number[]): Cover {
    const cover = zeros.empty();
    for (const group of [...settled, ...items.map((item) => groups[item]!)])
      cover.add(primeThrough(group, best.cover, random, budget));
    const gaps = finder.gaps(best.cover, cover, GAPS);
    if (!gaps.count && !budget.exhausted && cover.count < best.cover.count) best.cover = cover;
    learn(gaps);
    return cover;
  }

  learn(finder.gaps(best.cover, best.cover, GAPS));
  let last: { table: Table; core: CoreTable } | undefined;
  for (;;) {
    raise(strangersAmong(witnesses.all));
    search.onProgress();
    const start = budget.spent;
    const table = isOpen() ? tableOf(witnesses.all, budget) : undefined;
    if (!table) break;
    const core = new CoreTable(table.demands, table.groups.length, budget);
    last = { table, core };
    const tableSteps = budget.spent - start;
    const room = best.cover.count - table.settled.length;
    let items = core.search(QUICK, random.bits(), budget);
    if (items.length >= room) items = core.search(THOROUGH, random.bits(), budget, room);
    if (items.length >= room) items = core.solve(budget, room);
    raise(table.settled.length + core.bound);
    if (!isOpen() || budget.exhausted) break;

    // A table is costly, so it gives several covers.
    const end = budget.spent + tableSteps;
    let pool = attempt(table, items);
    for (let tries = 1; tries < 8 && budget.spent < end && isOpen(); tries++)
      pool = pool.with(attempt(table, core.search(QUICK / 2, random.bits(), budget, 0, true)));
    if (!isOpen() || budget.exhausted) break;
    const mixed = chosenFrom(best.cover.with(pool).merged(), search);
    if (mixed.count <= best.cover.count) best.cover = mixed;
  }
  if (last && isOpen()) raise(last.table.settled.length + last.core.relax(new Budget(budget.limit / 8)));
}

/** Improves a right cover, and bounds the least one from below, until the two meet or the budget ends. */
export function searchExactly(
  given: CubeProblem,
  start: Cover,
  budget: Budget,
  seed: number,
  onProgress: (best: BoundedCover) => void,
): BoundedCover {
  const best = { cover: start, lowerBound: 0 };
  const own = new Budget(COMPLEMENT_STEPS);
  const { on, free } = given;
  const complement = given.off ? undefined : complementOf((free ? on.with(free) : on).merged(), own);
  budget.spend(own.spent);
  const problem = prepared(given, complement);
  const random = new Random(seed);
  const finder = new GapFinder(problem, random, budget);
  const zeros = complement ?? problem.off;
  // Zeros that could not be cut free of the don't-cares would make the bound too high.
  const isCut = (cover: Cover) =>
    !given.off ||
    !free ||
    free.numbers().every((cube) => cover.numbers().every((zero) => !meets(free, cube, cover, zero)));
  if (zeros && isCut(zeros))
    closeGap({ best, problem, zeros, finder, random, budget, onProgress: () => onProgress(best) });
  else best.lowerBound = boundWithoutZeros(given, finder.gaps(start, start, 1), budget);
  return best;
}
