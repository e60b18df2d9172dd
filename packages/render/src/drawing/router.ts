import type { Point } from '../svg/markup.ts';
import type { Rectangle } from './grid.ts';
import { Tracks } from './tracks.ts';

const BEND = 2;
/** In steps of the grid: how far from a pin a wire looks for a turn, and how far aside for a way round. */
const REACH = 40;
const DETOUR = 150;
const DETOURS_TRIED = 5;

interface Route {
  corners: Point[];
  cost: number;
}

/** Finds ways for wires one after another, in steps of the grid. */
export class Router {
  private readonly rows = new Tracks();
  private readonly columns = new Tracks();
  /** By net: the rows that its detours run on. */
  private readonly highways = new Map<number, Set<number>>();

  block({ x, y, width, height }: Rectangle): void {
    for (let row = y; row <= y + height; row++) this.rows.take(row, x, x + width);
    for (let column = x; column <= x + width; column++) this.columns.take(column, y, y + height);
  }

  /** Keeps the step in front of a pin for the pin's own wire. */
  reserve([x, y]: Point, net: number): void {
    this.rows.take(y, x, x, net);
    this.columns.take(x, y, y, net);
  }

  /** The corners between the points in front of two pins. */
  route(from: Point, to: Point, net: number): { corners: Point[]; isClear: boolean } {
    let best = this.direct(from, to, net);
    if (best.cost === Infinity || !this.isClear([from, ...best.corners, to], net)) {
      for (const row of this.detourRows(from, to, net)) {
        const other = this.detour(from, to, net, row);
        if (other.cost < best.cost) best = other;
      }
    }
    const points = [from, ...best.corners, to];
    const isClear = best.cost < Infinity && this.isClear(points, net);
    points.slice(1).forEach(([x, y], at) => {
      const [lastX, lastY] = points[at]!;
      if (y === lastY) this.rows.take(y, lastX, x, net);
      else this.columns.take(x, lastY, y, net);
    });
    if (best.corners.length > 2)
      this.highways.set(net, (this.highways.get(net) ?? new Set<number>()).add(best.corners[1]![1]));
    return { corners: best.corners, isClear };
  }

  private isClear(points: readonly Point[], net: number): boolean {
    return points.slice(1).every(([x, y], at) => {
      const [lastX, lastY] = points[at]!;
      return y === lastY ? this.rows.isFree(y, lastX, x, net) : this.columns.isFree(x, lastY, y, net);
    });
  }

  /** With one upright stretch at the most. */
  private direct([left, start]: Point, [right, end]: Point, net: number): Route {
    if (start === end && right >= left - 2)
      return { corners: [], cost: this.rows.cost(start, left, right, net) };
    let best: Route = { corners: [], cost: Infinity };
    const liked = Math.max((left + right) / 2, right - 3);
    for (let x = left; x <= right; x = x === left + REACH ? Math.max(x + 1, right - REACH) : x + 1) {
      const upright = this.columns.cost(x, start, end, net) + 2 * BEND + Math.abs(x - liked) / 100;
      if (upright >= best.cost) continue;
      const cost = upright + this.rows.cost(start, left, x, net) + this.rows.cost(end, x, right, net);
      if (cost < best.cost)
        best = {
          corners: [
            [x, start],
            [x, end],
          ],
          cost,
        };
    }
    return best;
  }

  /** Rows that are clear between the two ends, the nearest first. */
  private detourRows([left, start]: Point, [right, end]: Point, net: number): number[] {
    const margin = Math.min(REACH / 4, Math.floor(Math.max(0, right - left) / 2));
    const isClear = (row: number) => this.rows.isFree(row, left + margin, right - margin, net);
    const rows = [...(this.highways.get(net) ?? [])].slice(-DETOURS_TRIED);
    for (const centre of [start, end]) {
      for (let step = 1, found = 0; step < 2 * DETOUR && found < DETOURS_TRIED; step++) {
        const row = centre + (step % 2 ? (step + 1) / 2 : -step / 2);
        if (isClear(row)) found += Math.sign(rows.push(row));
      }
    }
    return [...new Set([...rows, Math.min(start, end) - 3])];
  }

  /** Along `row`, with an upright stretch near each end. The two ends are chosen apart. */
  private detour(from: Point, to: Point, net: number, row: number): Route {
    const middle = Math.floor((from[0] + to[0]) / 2);
    const turn = ([pin, y]: Point, direction: number) => {
      const reach = to[0] > from[0] ? Math.min(REACH, Math.abs(middle - pin)) : REACH / 2;
      let best = { x: pin, cost: Infinity };
      for (let step = 0; step <= reach; step++) {
        const x = pin + direction * step;
        const upright = this.columns.cost(x, y, row, net) + step / 100;
        if (upright >= best.cost) continue;
        const cost = upright + this.rows.cost(y, pin, x, net) + this.rows.cost(row, x, middle, net);
        if (cost < best.cost) best = { x, cost };
      }
      return best;
    };
    const [first, last] = [turn(from, 1), turn(to, -1)];
    return {
      corners: [
        [first.x, from[1]],
        [first.x, row],
        [last.x, row],
        [last.x, to[1]],
      ],
      cost: first.cost + last.cost + 4 * BEND,
    };
  }
}
