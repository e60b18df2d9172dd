import { append } from '@sintez/core/collections';
import { exitsOf, type Chart, type Exit } from '@sintez/core/gsa';
import { GRID, snapped, type Rectangle } from '../drawing/grid.ts';
import { junctionsOf } from '../drawing/junctions.ts';
import { pathThrough, straightened } from '../drawing/wires.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { ArcRouter } from './arc-router.ts';
import { vertexBox, type Side } from './vertex.ts';

interface PlacedExit {
  exit: Exit;
  side: Side;
  /** From the vertex's corner. */
  at: Point;
}

/** On the grid. `exits` has those that are not drawn yet too. */
export interface PlacedVertex extends Rectangle {
  id: string;
  entrance?: Point;
  exits: PlacedExit[];
}

export interface RoutedArc {
  from: string;
  exit: Exit;
  to: string;
  points: Point[];
  path: string;
  /** Arrowheads: at the entrance, and where the arc joins another. */
  markup: string;
}

function arrowhead([fromX, fromY]: Point, [x, y]: Point): string {
  const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
  const [backX, backY] = [x - 9 * dx, y - 9 * dy];
  const d = path`M${x} ${y}L${backX + 3.2 * dy} ${backY + 3.2 * dx}L${backX - 3.2 * dy} ${backY - 3.2 * dx}Z`;
  return element('path', { d, fill: 'currentColor', stroke: 'none' });
}

function drawn(points: Point[], joins: readonly Point[] = []) {
  const heads = [...joins.slice(0, 1), points.at(-1)!].map((tip) =>
    arrowhead(points[points.indexOf(tip) - 1] ?? tip, tip),
  );
  return { points, path: pathThrough(points), markup: heads.join('') };
}

/** Arcs at right angles for any placement. The vertices are in the chart's order. */
export function routeChart({ vertices }: Chart): { vertices: PlacedVertex[]; arcs: RoutedArc[] } {
  const boxes = vertices.map((vertex) => ({
    ...vertexBox(vertex),
    x: snapped(vertex.x),
    y: snapped(vertex.y),
  }));
  const places = new Map<string | undefined, number>(vertices.map(({ id }, place) => [id, place]));
  const steps = (place: number, [x, y]: Point): Point => [
    (boxes[place]!.x + x) / GRID,
    (boxes[place]!.y + y) / GRID,
  ];
  const router = new ArcRouter(
    boxes.map(({ x, y, width, height }) => ({
      x: x / GRID,
      y: y / GRID,
      width: width / GRID,
      height: height / GRID,
    })),
  );
  const jobs = vertices.flatMap((vertex, from) =>
    exitsOf(vertex).flatMap(([exit, id]) => {
      const to = places.get(id);
      if (to === undefined) return [];
      // An arc into the start is a fault, which is drawn for its author to see.
      const end = steps(to, [boxes[to]!.width / 2, 0]);
      const start = steps(from, boxes[from]!.sides.bottom!);
      const [across, down] = [Math.abs(end[0] - start[0]), end[1] - start[1]];
      return { from, exit, to, end, span: Math.abs(down) + across / 4 + (down < 0 ? 12 : 0) };
    }),
  );
  const sides = vertices.map(() => new Map<Exit, Side>());
  const freeSides = (place: number) =>
    (Object.keys(boxes[place]!.sides) as Side[]).filter(
      (side) => ![...sides[place]!.values()].includes(side),
    );
  const nets = new Map<number, { job: (typeof jobs)[number]; points: Point[] }[]>();
  // Short arcs have the least choice, so they go first.
  for (const job of jobs.toSorted((a, b) => a.span - b.span)) {
    const { from, exit, to, end } = job;
    const departures = freeSides(from).map((side) => ({ side, at: steps(from, boxes[from]!.sides[side]!) }));
    const { side, points } = router.route(departures, end, to);
    sides[from]!.set(exit, side);
    const routed = { job, points: points.map(([x, y]): Point => [x * GRID, y * GRID]) };
    append(nets, to, routed);
  }
  const ways = new Map(
    [...nets.values()].flatMap((net) => {
      const joins = junctionsOf(net.map(({ points }) => points));
      return net.map(({ job, points }, at) => [job, drawn(points, joins[at])] as const);
    }),
  );
  return {
    vertices: vertices.map((vertex, place) => {
      const { sides: points, ...box } = boxes[place]!;
      const exits = exitsOf(vertex).map(([exit]) => {
        const side = sides[place]!.get(exit) ?? freeSides(place)[0]!;
        sides[place]!.set(exit, side);
        return { exit, side, at: points[side]! };
      });
      return { id: vertex.id, ...box, exits };
    }),
    arcs: jobs.map((job) => ({
      from: vertices[job.from]!.id,
      exit: job.exit,
      to: vertices[job.to]!.id,
      ...ways.get(job)!,
    })),
  };
}

/** An arc that heeds nothing in its way, for while a vertex is being dragged. */
export function sketchArc(from: Point, to: Point, side: Side = 'bottom'): { path: string; markup: string } {
  const [x, y] = [
    from[0] + { left: -2, bottom: 0, right: 2 }[side] * GRID,
    from[1] + (side === 'bottom' ? GRID : 0),
  ];
  const above = to[1] - 2 * GRID;
  const lane = side === 'bottom' && above < y ? Math.min(x, to[0]) - 8 * GRID : x;
  const { path, markup } = drawn(straightened([from, [x, y], [lane, y], [lane, above], [to[0], above], to]));
  return { path, markup };
}
