import type { Point } from '../svg/markup.ts';
import { GRID, type Rectangle } from './grid.ts';
import { Router } from './router.ts';

/** It leaves `from` to the right and enters `to` from the left. Wires of one net may share a track. */
interface Connection {
  from: Point;
  to: Point;
  net: string;
}

/** Routing starts again while wires clash, but no more than this many are routed in all. */
const MAX_ROUTINGS = 1500;
const MAX_ROUNDS = 12;

const steps = (value: number) => Math.round(value / GRID);

interface Job {
  ends: [Point, Point];
  net: number;
  place: number;
}

/** Without the points at which it does not turn. */
export function straightened(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (before && last && [0, 1].some((axis) => before[axis] === last[axis] && last[axis] === point[axis]))
      kept.pop();
    kept.push(point);
  }
  return kept;
}

function routeInOrder(nodes: readonly Rectangle[], jobs: readonly Job[]) {
  const router = new Router();
  for (const { x, y, width, height } of nodes)
    router.block({ x: steps(x), y: steps(y), width: steps(width), height: steps(height) });
  for (const { ends, net } of jobs) for (const end of ends) router.reserve(end, net);
  const routes = jobs.map((job) => ({ job, ...router.route(...job.ends, job.net) }));
  return { routes, clashing: routes.filter(({ isClear }) => !isClear).map(({ job }) => job) };
}

/**
 * Wires at right angles that keep clear of the nodes and of each other where there is room, each as its corners
 * from pin to pin. It tries the two shapes that people draw, which is quick enough to redo after every edit.
 */
export function routeWires(nodes: readonly Rectangle[], connections: readonly Connection[]): Point[][] {
  const nets = new Map([...new Set(connections.map(({ net }) => net))].map((net, number) => [net, number]));
  // Short wires have the least choice, so they go first, and wires that run back go last.
  const span = ({ ends: [from, to] }: Job) =>
    4 * Math.abs(to[0] - from[0]) * (to[0] < from[0] - 2 ? 1000 : 1) + Math.abs(to[1] - from[1]);
  let jobs = connections
    .map(({ from, to, net }, place): Job => {
      const ends: Job['ends'] = [
        [steps(from[0]) + 1, steps(from[1])],
        [steps(to[0]) - 1, steps(to[1])],
      ];
      return { ends, net: nets.get(net)!, place };
    })
    .sort((a, b) => span(a) - span(b));

  let last = routeInOrder(nodes, jobs);
  let best = last;
  for (
    let round = 2;
    last.clashing.length && round <= Math.min(MAX_ROUNDS, MAX_ROUTINGS / jobs.length);
    round++
  ) {
    jobs = [...new Set([...last.clashing, ...jobs])];
    last = routeInOrder(nodes, jobs);
    if (last.clashing.length < best.clashing.length) best = last;
  }
  const routes = new Array<Point[]>(connections.length);
  for (const { job, corners } of best.routes) {
    const { from, to } = connections[job.place]!;
    routes[job.place] = straightened([from, ...corners.map(([x, y]): Point => [x * GRID, y * GRID]), to]);
  }
  return routes;
}

/** A wire that heeds nothing in its way, for while a node is being dragged. */
export function sketchWire(from: Point, to: Point): Point[] {
  const [left, right] = [from[0] + GRID, to[0] - GRID];
  if (left <= right) {
    const x = Math.max((left + right) / 2, right - 3 * GRID);
    return [from, [x, from[1]], [x, to[1]], to];
  }
  const y = (from[1] + to[1]) / 2;
  return [from, [left, from[1]], [left, y], [right, y], [right, to[1]], to];
}

export const pathThrough = (points: readonly Point[]): string => `M${points.join('L')}`;
