import { Budget } from '../search/budget.ts';
import { Random } from '../search/random.ts';
import { searchCover } from '../two-level/covering/local-search.ts';
import { compacted } from '../two-level/covering/problem.ts';
import { complementOf } from './complement.ts';
import type { Cover, CubeProblem } from './cover.ts';
import { Expander } from './expand.ts';
import { ExpanderWithin } from './expand-within.ts';
import { FIXED } from './lists.ts';
import { prepared } from './prepare.ts';
import { Reducer } from './reduce.ts';
import { coveringRows } from './rows.ts';
import { everyOutput, Surroundings } from './surroundings.ts';

const STEPS = 100_000_000;
const MOST_STEPS = 6 * STEPS;
const COMPLEMENT_STEPS = 40_000_000;
/** The most cubes that a start with one output in each may have. */
const MAX_UNRAVELLED = 2000;
/** A search ends after so many rounds in a row that save no cube. */
const IDLE_ROUNDS = 3;

export interface CubeOptions {
  /** A multiple of the usual number of steps and idle rounds. With 0 the cubes are expanded and thinned out once. */
  effort?: number;
  seed?: number;
  /** The steps after which even the pass under way is cut short. */
  mostSteps?: number;
  /** It is told the steps, and never ends the search. */
  budget?: Budget;
  /** Throw from it to cancel. */
  onProgress?: (fraction: number, best: Cover) => void;
}

class Minimizer {
  readonly budget: Budget;
  private readonly problem: CubeProblem;
  private readonly random: Random;
  private readonly around: Surroundings;
  private readonly reducer: Reducer;
  private readonly expander: Expander | ExpanderWithin;

  constructor(given: CubeProblem, seed: number, mostSteps: number) {
    const budget = (this.budget = new Budget(mostSteps));
    const allowed = () => (given.free ? given.on.with(given.free) : given.on);
    const own = new Budget(COMPLEMENT_STEPS);
    const zeros = given.off ? undefined : complementOf(allowed().merged(), own);
    budget.spend(own.spent);
    this.problem = prepared(given, zeros);
    this.random = new Random(seed);
    this.around = new Surroundings(this.problem, budget);
    this.reducer = new Reducer(this.around);
    const off = this.problem.off ?? zeros;
    this.expander = off ? new Expander(off, this.random, budget) : new ExpanderWithin(allowed(), budget);
  }

  /** The largest first, with chance breaking the order by up to `blur` literals. */
  private ordered(cover: Cover, blur: number): number[] {
    const keys = cover
      .numbers()
      .map((cube) => 16 * (cover.literalsOf(cube) - cover.outputsOf(cube)) + this.random.below(16 * blur));
    return cover.numbers().sort((a, b) => keys[a]! - keys[b]!);
  }

  private expand(cover: Cover, options: { noise?: number; keepsOutputs?: boolean } = {}): Cover {
    const [primes, done] = [cover.empty(cover.count), new Uint8Array(cover.count)];
    for (const cube of this.ordered(cover, 1)) {
      if (done[cube]) continue;
      if (this.budget.exhausted) primes.add(cover.data, cube * cover.stride);
      else primes.add(this.expander.grow(cover, cube, cover, done, options));
    }
    return primes;
  }

  /** The fewest cubes of a pool that cover the ones. Its first `known` cubes are a cover, and the answer is never larger. */
  private choose(pool: Cover, known = pool.count): Cover {
    if (this.budget.exhausted) return pool.pick(pool.numbers().slice(0, known));
    const { essential, rows } = coveringRows(this.problem, pool, this.budget);
    const { items, ...table } = compacted({ demands: rows, costs: Array<number>(pool.count).fill(1) });
    const start = known < pool.count ? items.flatMap((cube, item) => (cube < known ? item : [])) : [];
    const found = rows.length
      ? searchCover(table, Math.min(2 * rows.length, 4000), this.budget, { start, seed: this.random.bits() })
      : [];
    const chosen = [...essential, ...found.map((item) => items[item]!)];
    return pool.pick(chosen.length > known ? pool.numbers().slice(0, known) : chosen);
  }

  first(): Cover {
    return this.choose(this.expand(this.problem.on).merged());
  }

  /** Another start, from cubes of one output each. They grow where the outputs of a table's row hold each other back. */
  private unravelled(): Cover | undefined {
    const { on } = this.problem;
    const count = on.connections();
    if (count > MAX_UNRAVELLED || count < 1.5 * on.count) return undefined;
    const single = on.empty(count);
    for (let cube = 0; cube < on.count; cube++)
      everyOutput(on, cube, (output) => {
        const at = single.add(on.data, cube * on.stride) + on.inputWords;
        single.data.fill(0, at, at + on.stride - on.inputWords)[at + (output >> 5)] = 1 << output;
        return true;
      });
    return this.expand(single);
  }

  /** A cover that is no larger, with the primes of the other start to choose from. */
  widen(cover: Cover): Cover {
    const others = this.unravelled();
    return others ? this.choose(cover.with(others).merged(), cover.count) : cover;
  }

  /** Espresso's REDUCE and EXPAND give new primes, and so do its last gasp's; the next cover is chosen among old and new. */
  improve(cover: Cover, round: number): Cover {
    const { reducer, expander, budget } = this;
    const shrunk = cover.pick();
    for (const cube of this.ordered(cover, round ? 8 : 1))
      if (!budget.exhausted) reducer.reduce(shrunk, cube, shrunk);
    const moved = this.expand(shrunk.merged(), { noise: round & 1 ? 512 : 64 });
    if (moved.count < 0.97 * cover.count || budget.exhausted) return this.choose(moved.merged());
    const cores = cover.pick();
    for (let cube = 0; cube < cover.count && !budget.exhausted; cube++) reducer.reduce(cover, cube, cores);
    const pool = moved.merged();
    const known = pool.count;
    const goals = cores.merged();
    for (let cube = 0; cube < goals.count && !budget.exhausted; cube++)
      pool.add(expander.grow(goals, cube, goals, new Uint8Array(goals.count), { noise: 512 }));
    return this.choose(pool.with(cover).merged(), known);
  }

  /** Fewer connections and literals for the same cubes. */
  thin(given: Cover): Cover {
    const { around } = this;
    const cover = given.pick();
    for (const cube of this.ordered(cover, 1).reverse()) {
      if (cover.outputsOf(cube) < 2 || this.budget.exhausted) continue;
      around.enter(cover.data, cube * cover.stride, cover, (other) => (other === cube ? undefined : FIXED));
      everyOutput(cover, cube, (output) => {
        if (around.isCovered(output))
          cover.data[cube * cover.stride + cover.inputWords + (output >> 5)]! &= ~(1 << output);
        return true;
      });
    }
    return this.expand(cover.merged(), { keepsOutputs: true, noise: 1 }).merged();
  }
}

/** A cover with few cubes. It is not checked. */
export function minimizeCubes(
  problem: CubeProblem,
  {
    effort = 1,
    seed = 1,
    mostSteps = Math.max(1, effort) * MOST_STEPS,
    budget,
    onProgress,
  }: CubeOptions = {},
): Cover {
  const minimizer = new Minimizer(problem, seed, mostSteps);
  let cover = minimizer.first();
  const start = minimizer.budget.spent;
  const fraction = () => (minimizer.budget.spent - start) / (effort * STEPS);
  for (
    let round = 0, idle = 0;
    idle < effort * IDLE_ROUNDS && fraction() < 1 && !minimizer.budget.exhausted;
    round++
  ) {
    onProgress?.(fraction(), cover);
    const next = minimizer.improve(round === 1 ? minimizer.widen(cover) : cover, round);
    idle = next.count < cover.count ? 0 : idle + 1;
    cover = next;
  }
  if (effort) cover = minimizer.thin(cover);
  budget?.spend(minimizer.budget.spent);
  return cover;
}
