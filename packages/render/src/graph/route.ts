import type { Point } from '../svg/markup.ts';
import {
  angleBetween,
  angleOf,
  arcCurve,
  distance,
  entryCurve,
  loopCurve,
  pointOn,
  pointsOn,
  type Curve,
} from './curves.ts';
import type { Graph } from './graph.ts';

/** In radians. Of two arcs that run both ways, each keeps to the left of the other. */
const TURNS = [0, 0.15, -0.15, 0.25, -0.25, 0.4, -0.4, 0.55, -0.55, 0.75, -0.75, 1, -1];
const CLEARANCE = 22;
/** Arrows at one state that are nearer than this many pixels crowd each other. */
const APART = 9;
/** With more arcs than this, none looks for what is in its way. */
const MAX_ROUTED = 600;
const DIRECTIONS = Array.from({ length: 24 }, (_, at) => (at * Math.PI) / 12);

export function cheapest<Item>(items: readonly Item[], costOf: (item: Item, place: number) => number): Item {
  const costs = items.map(costOf);
  return items[Math.max(0, costs.indexOf(Math.min(...costs)))]!;
}

/** A curve for each arc, and for the arrow into the initial state. */
export function routeArcs({ arcs, initial }: Graph, centres: readonly Point[], radius: number) {
  const taken = centres.map((): number[] => []);
  const pairs = new Set(arcs.map(({ from, to }) => `${from} ${to}`));
  const turns = new Map<string, number>();
  const curves: Curve[] = [];
  const isRouted = arcs.length <= MAX_ROUTED;

  const crowding = (state: number, angle: number, wanted: number) =>
    taken[state]!.reduce((sum, other) => sum + Math.max(0, 1 - angleBetween(angle, other) / wanted), 0);

  function join(from: number, to: number): Curve {
    const [a, b] = [centres[from]!, centres[to]!];
    const span = distance(a, b);
    const near = (isRouted ? centres : []).filter(
      (c) => c !== a && c !== b && distance(a, c) + distance(c, b) < 1.25 * span + 2 * radius,
    );
    const opposite = turns.get(`${to} ${from}`);
    const wanted = pairs.has(`${to} ${from}`) ? (span > 200 ? 0.15 : 0.25) : 0;
    const turn = cheapest(TURNS, (turn) => {
      if (wanted && turn + (opposite ?? 0.9) < 0.29) return Infinity;
      const curve = arcCurve(a, b, radius, turn);
      const points = near.length ? pointsOn(curve, Math.max(14, span / 40)) : [];
      let cost = 2 * Math.abs(turn - wanted);
      for (const centre of near) {
        const gap =
          points.reduce((least, point) => Math.min(least, distance(point, centre)), Infinity) - radius;
        if (gap < CLEARANCE) cost += (gap < 4 ? 20 : 0) + (3 * (CLEARANCE - gap)) / CLEARANCE;
      }
      const ends =
        crowding(from, angleOf(a, curve[0]), APART / radius) +
        crowding(to, angleOf(b, curve[3]), APART / radius);
      return cost + 1.2 * ends;
    });
    turns.set(`${from} ${to}`, turn);
    const curve = arcCurve(a, b, radius, turn);
    taken[from]!.push(angleOf(a, curve[0]));
    taken[to]!.push(angleOf(b, curve[3]));
    return curve;
  }

  /** The direction from a state in which there is most room. */
  function freeDirection(state: number, wanted: number, passing: readonly Point[]): number {
    const centre = centres[state]!;
    const near = (isRouted ? passing : []).filter((point) => distance(point, centre) < radius + 90);
    const angle = cheapest(DIRECTIONS, (angle) => {
      const tip = pointOn(loopCurve(centre, radius + 12, angle), 0.5);
      const blocked = near.reduce((sum, point) => sum + Math.max(0, 1 - distance(point, tip) / 45), 0);
      return 3 * crowding(state, angle, 1.1) + blocked + 0.1 * angleBetween(angle, wanted);
    });
    taken[state]!.push(angle - 0.3, angle + 0.3);
    return angle;
  }

  // Short arcs go first and stay straight; long ones bend round them.
  const spanOf = (at: number) => distance(centres[arcs[at]!.from]!, centres[arcs[at]!.to]!);
  for (const at of [...arcs.keys()].sort((a, b) => spanOf(a) - spanOf(b))) {
    const { from, to } = arcs[at]!;
    if (from !== to) curves[at] = join(from, to);
  }
  const passing = [
    ...centres,
    ...curves.flatMap((curve) => pointsOn(curve, Math.max(20, distance(curve[0], curve[3]) / 20))),
  ];
  arcs.forEach(({ from, to }, at) => {
    if (from !== to) return;
    curves[at] = loopCurve(centres[from]!, radius, freeDirection(from, -Math.PI / 2, passing));
    passing.push(...pointsOn(curves[at], 20));
  });
  const entry =
    initial === undefined
      ? undefined
      : entryCurve(centres[initial]!, radius, freeDirection(initial, Math.PI, passing));
  return { curves, entry };
}
