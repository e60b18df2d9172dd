import type { Rectangle } from '../drawing/grid.ts';
import { Tracks } from '../drawing/tracks.ts';
import { straightened } from '../drawing/wires.ts';
import type { Point } from '../svg/markup.ts';
import { wayRound } from './way-round.ts';
import type { Side } from './vertex.ts';

const BEND = 4;
const CROSSING = 14;
/** For running next to another arc, and for joining so near an entrance that its mark has no room. */
const CROWDING = 3;
const CRAMPED = 30;
/** The net of the lines next to a vertex, which an arc runs along only for want of others. */
const HALO = -2;
/** In steps of the grid: arcs join this far above an entrance, and look this far aside for a lane. */
const JOIN = 3;
const REACH = 70;
const TURNS_TRIED = 7;

interface Departure {
  side: Side;
  at: Point;
}

const STEPS: Record<Side, Point> = { bottom: [0, 1], right: [1, 0], left: [-1, 0] };

/** Finds ways for the arcs of a chart one after another, in steps of the grid. A net is the arcs into one entrance. */
export class ArcRouter {
  private readonly rows = new Tracks();
  private readonly columns = new Tracks();
  /** Arcs alone, and vertices alone. */
  private readonly drawn = { rows: new Tracks(), columns: new Tracks() };
  private readonly solid = { rows: new Tracks(), columns: new Tracks() };
  private readonly boxes: readonly Rectangle[];

  constructor(boxes: readonly Rectangle[]) {
    this.boxes = boxes;
    boxes.forEach(({ x, y, width, height }, net) => {
      for (const { rows, columns } of [{ rows: this.rows, columns: this.columns }, this.solid]) {
        for (let row = y; row <= y + height; row++) rows.take(row, x, x + width);
        for (let column = x; column <= x + width; column++) columns.take(column, y, y + height);
      }
      for (const row of [y - 1, y - 2, y + height + 1]) this.rows.take(row, x, x + width, HALO);
      for (const column of [x - 1, x + width + 1]) this.columns.take(column, y, y + height, HALO);
      this.columns.take(x + width / 2, y - JOIN, y - 1, net);
    });
  }

  /** The cheapest way from one of `departures` down into the entrance `to`. */
  route(departures: readonly Departure[], to: Point, net: number): { side: Side; points: Point[] } {
    const goal: Point = [to[0], to[1] - 1];
    const frontOf = ({ side, at }: Departure): Point => [at[0] + STEPS[side][0], at[1] + STEPS[side][1]];
    let best = { departure: departures[0]!, corners: [] as Point[], cost: Infinity };
    for (const departure of departures) {
      const way = this.byLane(frontOf(departure), departure.side, goal, net, best.cost);
      if (way) best = { departure, ...way };
    }
    if (!this.isOpen([frontOf(best.departure), ...best.corners, goal])) {
      for (const departure of new Set([best.departure, ...departures])) {
        const corners = wayRound(frontOf(departure), goal, this.boxes, (a, b) =>
          this.isOpen([a, b]) ? this.cost(a, b, net) : Infinity,
        );
        if (!corners) continue;
        best = { ...best, departure, corners };
        break;
      }
    }
    const points = straightened([best.departure.at, frontOf(best.departure), ...best.corners, goal, to]);
    points.slice(1).forEach(([x, y], at) => {
      const [lastX, lastY] = points[at]!;
      if (y === lastY) for (const rows of [this.rows, this.drawn.rows]) rows.take(y, lastX, x, net);
      else for (const columns of [this.columns, this.drawn.columns]) columns.take(x, lastY, y, net);
    });
    return { side: best.departure.side, points };
  }

  private isOpen(points: readonly Point[]): boolean {
    const { rows, columns } = this.solid;
    return points.slice(1).every(([x, y], at) => {
      const [lastX, lastY] = points[at]!;
      return y === lastY ? rows.isFree(y, lastX, x, 0) : columns.isFree(x, lastY, y, 0);
    });
  }

  private cost([ax, ay]: Point, [bx, by]: Point, net: number): number {
    if (ax === bx) return this.columns.cost(ax, ay, by, net);
    return this.rows.cost(ay, ax, bx, net);
  }

  /** The price of the bends, and of the other nets' arcs that a way crosses or runs next to, counted up to `enough`. */
  private clutter(points: readonly Point[], net: number, enough: number): number {
    let price = (points.length - 2) * BEND;
    points.slice(1).forEach((b, at) => {
      const a = points[at]!;
      const { rows, columns } = this.drawn;
      const [along, across, axis] = a[1] === b[1] ? [rows, columns, 0] : [columns, rows, 1];
      const [line, from, to] = [a[1 - axis]!, Math.min(a[axis]!, b[axis]!), Math.max(a[axis]!, b[axis]!)];
      for (const next of [line - 1, line + 1]) if (!along.isFree(next, from, to, net)) price += CROWDING;
      for (let step = from; step <= to && price < enough; step++)
        if (!across.isFree(step, line, line, net)) price += CROSSING;
    });
    return price;
  }

  /** For any lane, the best row on which to cross to it from the upright that runs down or up from a point. */
  private turnsFrom([x, y]: Point, direction: 1 | -1, net: number) {
    const room = direction < 0 ? JOIN - 1 : 1;
    const uprights = Array.from(
      { length: TURNS_TRIED },
      (_, step) => this.columns.cost(x, y, y + direction * step, net) + step / 10,
    );
    return (lane: number) => {
      let best = { row: y, cost: Infinity };
      uprights.forEach((upright, step) => {
        if (upright >= best.cost) return;
        const row = y + direction * step;
        const cost =
          upright + (lane === x ? 0 : this.rows.cost(row, x, lane, net) + (step < room ? CRAMPED : 0));
        if (cost < best.cost) best = { row, cost };
      });
      return best;
    };
  }

  /** Across to an upright lane, along it, and across to the entrance: the shape that people draw. */
  private byLane(from: Point, side: Side, to: Point, net: number, bound: number) {
    const [[startX, startY], [endX, endY]] = [from, to];
    if (side === 'bottom' && startX === endX && startY <= endY + 1 && this.isOpen([from, to])) {
      const cost = this.cost(from, to, net);
      if (cost <= Math.abs(endY - startY)) return cost < bound ? { corners: [], cost } : undefined;
    }
    const [turnOut, turnIn] = [this.turnsFrom(from, 1, net), this.turnsFrom(to, -1, net)];
    const [left, right] = [Math.min(startX, endX), Math.max(startX, endX)];
    const lanes = new Set([endX, startX]);
    for (let step = 1; step <= REACH; step++)
      for (const lane of [left - step, right + step, left + step, right - step]) lanes.add(lane);

    let best: { corners: Point[]; cost: number } | undefined;
    for (const lane of lanes) {
      if ((lane - startX) * STEPS[side][0] < 0) continue;
      const aside = Math.abs(lane - startX);
      if (aside + this.columns.cost(lane, startY, endY - JOIN, net) / 2 >= bound + TURNS_TRIED) continue;
      const first =
        side === 'bottom' ? turnOut(lane) : { row: startY, cost: this.rows.cost(startY, startX, lane, net) };
      const last = turnIn(lane);
      // The way may not double back along the line that it leaves or arrives on.
      if (first.row > last.row && (lane === endX || (lane === startX && side === 'bottom'))) continue;
      let cost = first.cost + last.cost + this.columns.cost(lane, first.row, last.row, net);
      if (cost >= bound) continue;
      const corners: Point[] = [
        [startX, first.row],
        [lane, first.row],
        [lane, last.row],
        [endX, last.row],
      ];
      const behind: Point = [startX - STEPS[side][0], startY - STEPS[side][1]];
      cost += this.clutter(straightened([behind, ...corners, [endX, endY + 1]]), net, bound - cost);
      // Branches are laid out on the right first, so loops like the left.
      if (side === 'right') cost += 0.5;
      if (cost < bound) [best, bound] = [{ corners, cost }, cost];
    }
    return best;
  }
}
