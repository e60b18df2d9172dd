import { element, path, type Point } from '../svg/markup.ts';

/** A cubic Bézier curve, from its tail to the tip of its arrow. */
export type Curve = readonly [Point, Point, Point, Point];

const HEAD = { length: 11, half: 3.8 };
const LOOP = { spread: 0.42, reach: 50 };

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const angleOf = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
export const angleBetween = (a: number, b: number): number => Math.acos(Math.cos(a - b));

export const moved = ([x, y]: Point, angle: number, length: number): Point => [
  x + length * Math.cos(angle),
  y + length * Math.sin(angle),
];

const between = (a: Point, b: Point, t: number): Point => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const along = (axis: 0 | 1) =>
    s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
  return [along(0), along(1)];
}

export const headingOn = (curve: Curve, t: number): number =>
  angleOf(pointOn(curve, t - 0.01), pointOn(curve, t + 0.01));

/** Points about `step` apart, but no more than a few hundred. */
export function pointsOn(curve: Curve, step: number): Point[] {
  const [a, b, c, d] = curve;
  const count = Math.min(300, Math.ceil((distance(a, b) + distance(b, c) + distance(c, d)) / step) + 1);
  return Array.from({ length: count + 1 }, (_, at) => pointOn(curve, at / count));
}

/** From the rim of one circle to that of another. It sets out `turn` radians to the left of the straight line. */
export function arcCurve(from: Point, to: Point, radius: number, turn: number): Curve {
  const straight = angleOf(from, to);
  const [out, back] = [straight - turn, straight + Math.PI + turn];
  const [start, end] = [moved(from, out, radius), moved(to, back, radius)];
  const pull = distance(start, end) / (3 * Math.cos(turn / 2) ** 2);
  return [start, moved(start, out, pull), moved(end, back, pull), end];
}

export function loopCurve(centre: Point, radius: number, angle: number): Curve {
  const rim = (side: number) => moved(centre, angle + (side * LOOP.spread * 22) / radius, radius);
  const pulled = (side: number) => moved(rim(side), angle + side * 0.55, LOOP.reach);
  return [rim(-1), pulled(-1), pulled(1), rim(1)];
}

/** The arrow that marks the initial state. */
export function entryCurve(centre: Point, radius: number, angle: number): Curve {
  const [start, end] = [moved(centre, angle, radius + 30), moved(centre, angle, radius)];
  return [start, between(start, end, 1 / 3), between(start, end, 2 / 3), end];
}

/** The line stops inside the head, so that a thick one does not blunt it. The head is no `marker`, which reports lack. */
export function arrowOf(curve: Curve): { path: string; head: string } {
  const [a, b, c, tip] = curve;
  const speed = Math.max(3 * distance(c, tip), 2 * HEAD.length);
  const back = angleOf(tip, pointOn(curve, 1 - HEAD.length / speed));
  const [base, end] = [moved(tip, back, HEAD.length), moved(tip, back, HEAD.length / 2)];
  const [left, right] = [
    moved(base, back + Math.PI / 2, HEAD.half),
    moved(base, back - Math.PI / 2, HEAD.half),
  ];
  const d = path`M${tip[0]} ${tip[1]}L${left[0]} ${left[1]}L${right[0]} ${right[1]}Z`;
  return {
    path: path`M${a[0]} ${a[1]}C${b[0]} ${b[1]} ${c[0]} ${c[1]} ${end[0]} ${end[1]}`,
    head: element('path', { d, stroke: 'none' }),
  };
}
