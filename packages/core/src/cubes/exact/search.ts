import { Budget } from '../../search/budget.ts';
import { Random } from '../../search/random.ts';
import { UnitSolver } from '../../two-level/covering/unit/solver.ts';
import { complementOf } from '../complement.ts';
import type { Cover, CubeProblem } from '../cover.ts';
import { meets, prepared } from '../prepare.ts';
import { coveringRows } from '../rows.ts';
import { cornerOf, GapFinder } from './points.ts';
import { strangersAmong, tableOf, type Table } from './table.ts';
import { boundWithoutZeros } from './without-zeros.ts';
import { primeThrough, Witnesses, type Witness } from './witnesses.ts';

const COMPLEMENT_STEPS = 150_000_000;
const PROGRESS_STEPS = 10_000_000;
/** Moves of a short local search, for each row. */
const MOVES = 10;
/** Witnesses that one cube may give at a time. */
const GAPS = 4;
/** Other covers that a round tries, at most. */
const TRIES = 50;

interface BoundedCover {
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
  const solver = new UnitSolver(rows, pool.count, random, budget);
  solver.search(MOVES);
  return pool.pick([...essential, ...solver.best]);
}

/**
 * Generates the rows of the covering table lazily. A cover of the witnesses with fewer cubes than the best is either a
 * better cover or misses some ones, which become witnesses. When there is no such cover, the best is the least.
 */
function closeGap(search: Search): void {
  const { best, zeros, finder, random, budget } = search;
  const witnesses = new Witnesses(zeros, budget);
  const learn = (gaps: Cover) => {
    // Steps must be left for a table, or the witnesses would prove little.
    const end = Math.min(budget.limit, budget.spent + budget.limit / 6);
    for (const gap of random.shuffle(gaps.numbers())) {
      if (budget.spent >= end) break;
      witnesses.add(cornerOf(gaps, gap, zeros, random, budget));
      search.onProgress();
    }
  };
  const raise = (bound: number) => (best.lowerBound = Math.max(best.lowerBound, bound));
  const isOpen = () => best.lowerBound < best.cover.count;

  /** Tries a cover of the witnesses on the whole function. */
  function attempt(groups: readonly Witness[][]): Cover {
    const cover = zeros.empty();
    for (const group of groups) cover.add(primeThrough(group, best.cover, random, budget));
    const gaps = finder.gaps(best.cover, cover, GAPS);
    if (!gaps.count && !budget.exhausted && cover.count < best.cover.count) best.cover = cover;
    learn(gaps);
    return cover;
  }

  learn(finder.gaps(best.cover, best.cover, GAPS));
  let last: { table: Table; solver: UnitSolver } | undefined;
  let hints: Witness[][] = [];
  let isClose = false;
  for (;;) {
    raise(strangersAmong(witnesses.all));
    search.onProgress();
    const start = budget.spent;
    const table = isOpen() ? tableOf(witnesses.all, budget, search.onProgress) : undefined;
    if (!table) break;
    const { settled, groups, demands } = table;
    const solver = new UnitSolver(
      demands,
      groups.length,
      random,
      budget,
      hints.map((group) => group.flatMap(({ isImplied, row }) => (isImplied ? [] : row))),
    );
    last = { table, solver };
    const tableSteps = budget.spent - start;
    solver.search(MOVES);
    // A table that was costly to make is worth as long a search, once the covers of the witnesses come close to right ones.
    for (
      const end = budget.spent + (isClose ? tableSteps : 0);
      budget.spent < end && !budget.exhausted && solver.bound < solver.best.length;
    )
      solver.search(MOVES);
    solver.decide(best.cover.count - settled.length, search.onProgress);
    raise(settled.length + solver.bound);
    if (!isOpen() || budget.exhausted) break;

    const groupsOf = (items: number[]) => [...settled, ...items.map((item) => groups[item]!)];
    const [end, known] = [budget.spent + (budget.spent - start) / 2, witnesses.all.length];
    const pool = attempt((hints = groupsOf(solver.best)));
    isClose = 16 * (witnesses.all.length - known) < known;
    // The costlier the round, the more it pays to learn from other covers too and so spare the next.
    for (let tries = 0; tries < TRIES && budget.spent < end && !budget.exhausted && isOpen(); tries++)
      attempt(groupsOf(solver.another()));
    if (!isOpen() || budget.exhausted) break;
    const mixed = chosenFrom(best.cover.with(pool).merged(), search);
    if (mixed.count <= best.cover.count) best.cover = mixed;
  }
  if (!last || !isOpen()) return;
  last.solver.relax(new Budget(budget.limit / 16));
  raise(last.table.settled.length + last.solver.bound);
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
  let told = -Infinity;
  const tell = () => {
    if (budget.spent < told + PROGRESS_STEPS) return;
    told = budget.spent;
    onProgress(best);
  };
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
  if (zeros && isCut(zeros)) closeGap({ best, problem, zeros, finder, random, budget, onProgress: tell });
  else best.lowerBound = boundWithoutZeros(given, finder.gaps(start, start, 1), budget);
  return best;
}
