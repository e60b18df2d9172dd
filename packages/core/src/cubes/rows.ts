import type { Budget } from '../search/budget.ts';
import type { Cover, CubeProblem } from './cover.ts';
import { FIXED } from './lists.ts';
import { everyOutput, PATIENCE, Surroundings } from './surroundings.ts';

interface CoveringRows {
  /** The cubes that alone hold some point. */
  essential: number[];
  /** For what those leave: sets of cubes, in rising order, of which a cover needs one each. */
  rows: number[][];
  /** False if a cube was too hard to take apart, and was called essential. The rows are then safe, but too strict. */
  isExact: boolean;
}

/** The covering table of a pool of implicants that together cover the ones, by Rudell's recursion. */
export function coveringRows(
  problem: CubeProblem,
  pool: Cover,
  budget: Budget,
  patience = PATIENCE,
): CoveringRows {
  const around = new Surroundings(problem, budget);
  const { lists } = around;
  const { words, size } = lists;
  const isSettled = new Uint8Array(pool.count);
  const enter = (cube: number, tagOf: (other: number) => number) =>
    around.enter(pool.data, cube * pool.stride, pool, (other) => (other === cube ? undefined : tagOf(other)));
  let isExact = true;
  const essential = pool.numbers().filter((cube) => {
    enter(cube, () => FIXED);
    const start = budget.spent;
    const isNeeded = !everyOutput(pool, cube, (output) => around.isCovered(output));
    isExact &&= !isNeeded || budget.spent - start < PATIENCE;
    return isNeeded;
  });
  for (const cube of essential) isSettled[cube] = 1;

  const rows: number[][] = [];
  const row: number[] = [];
  let limit = 0;
  /** `row` holds the cubes that cover all of this branch. The point that the fewest others cover gives its row. */
  function search(from: number, end: number): boolean {
    const depth = row.length;
    for (let to = end; ;) {
      const { data } = lists;
      let kept = from;
      for (let at = from; at < to; at += size) {
        let any = 0;
        for (let word = 0; word < words; word++) any |= data[kept + word] = data[at + word]!;
        const tag = data[at + words]!;
        if (any) data[(kept += size) - 1] = tag;
        else if (tag !== FIXED) row.push(tag);
        else return ((row.length = depth), true);
      }
      if (kept === from) {
        rows.push(row.toSorted((a, b) => a - b));
        budget.spent += 8 * row.length;
        return ((row.length = depth), true);
      }
      if (budget.spent > limit) return false;
      lists.survey(from, kept);
      if ((to = lists.dropUnate(from, kept)) < kept) continue;
      const literal = lists.literalToSplit(from, to);
      const isDone =
        search(to, lists.cofactor(from, to, literal)) && search(to, lists.cofactor(from, to, literal ^ 1));
      row.length = depth;
      return isDone;
    }
  }

  for (let cube = 0; cube < pool.count; cube++) {
    if (isSettled[cube]) continue;
    enter(cube, (other) => (isSettled[other] ? FIXED : other));
    const known = rows.length;
    limit = budget.spent + patience;
    row.length = 0;
    row.push(cube);
    if (!everyOutput(pool, cube, (output) => around.everyPiece(output, (end) => search(0, end)))) {
      rows.length = known;
      essential.push(cube);
      isExact = false;
    }
    // All its points have their rows now, so later cubes pass over them.
    isSettled[cube] = 1;
  }
  const isEssential = new Set(essential);
  const distinct = new Map(
    rows.flatMap((own) =>
      isExact || !own.some((cube) => isEssential.has(cube)) ? [[own.join(), own] as const] : [],
    ),
  );
  return { essential, rows: [...distinct.values()], isExact };
}
