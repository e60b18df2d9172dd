import type { Rectangle } from '../drawing/grid.ts';
import type { Point } from '../svg/markup.ts';

/** An end that is walled in by other vertices has no way, and the search must not comb the whole chart for one. */
const MAX_VISITS = 1500;
/** Above 1, it gives up the shortest way for a quick one. */
const HASTE = 3;

/** A best-first search along the lines that pass the boxes, for where the usual shapes of an arc are all blocked. */
export function wayRound(
  from: Point,
  to: Point,
  boxes: readonly Rectangle[],
  costOf: (a: Point, b: Point) => number,
): Point[] | undefined {
  if (costOf(from, from) === Infinity || costOf(to, to) === Infinity) return undefined;
  const sorted = (lines: number[]) => [...new Set(lines)].sort((a, b) => a - b);
  const xs = sorted([
    from[0],
    to[0],
    ...boxes.flatMap(({ x, width }) => [x - 2, x - 1, x + width + 1, x + width + 2]),
  ]);
  const ys = sorted([
    from[1],
    to[1],
    ...boxes.flatMap(({ y, height }) => [y - 3, y - 1, y + height + 1, y + height + 2]),
  ]);
  interface Visit {
    column: number;
    row: number;
    cost: number;
    promise: number;
    before?: Visit;
  }
  const pointOf = ({ column, row }: Visit): Point => [xs[column]!, ys[row]!];
  const open: Visit[] = [{ column: xs.indexOf(from[0]), row: ys.indexOf(from[1]), cost: 0, promise: 0 }];
  const seen = new Set<number>();
  while (open.length && seen.size < MAX_VISITS) {
    const visit = open.pop()!;
    if (seen.size === seen.add(visit.row * xs.length + visit.column).size) continue;
    const here = pointOf(visit);
    if (here[0] === to[0] && here[1] === to[1]) {
      const way: Point[] = [];
      for (let step: Visit | undefined = visit; step; step = step.before) way.push(pointOf(step));
      return way.reverse();
    }
    for (const [across, down] of [
      [0, 1],
      [1, 0],
      [-1, 0],
      [0, -1],
    ] as const) {
      const [column, row] = [visit.column + across, visit.row + down];
      const [x, y] = [xs[column], ys[row]];
      if (x === undefined || y === undefined || seen.has(row * xs.length + column)) continue;
      const turns = visit.before && visit.before.column !== column && visit.before.row !== row;
      const price = costOf(here, [x, y]);
      if (price === Infinity) continue;
      const length = Math.abs(x - here[0]) + Math.abs(y - here[1]);
      const cost = visit.cost + Math.min(price, 4 * length) + (turns ? 8 : 0);
      const promise = cost + HASTE * (Math.abs(x - to[0]) + Math.abs(y - to[1]));
      const place = open.findLastIndex((other) => other.promise >= promise) + 1;
      open.splice(place, 0, { column, row, cost, promise, before: visit });
    }
  }
  return undefined;
}
