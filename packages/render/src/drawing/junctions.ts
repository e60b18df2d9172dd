import type { Point } from '../svg/markup.ts';

/** The directions in which a route leaves a point, as four bits. */
function directionsAt([x, y]: Point, route: readonly Point[]): number {
  let directions = 0;
  for (let at = 1; at < route.length; at++) {
    const [[ax, ay], [bx, by]] = [route[at - 1]!, route[at]!];
    const [left, right, top, bottom] = [
      Math.min(ax, bx),
      Math.max(ax, bx),
      Math.min(ay, by),
      Math.max(ay, by),
    ];
    if (x < left || x > right || y < top || y > bottom) continue;
    directions |= +(x > left) | (+(x < right) << 1) | (+(y > top) << 2) | (+(y < bottom) << 3);
  }
  return directions;
}

const BRANCHING = new Set([0b0111, 0b1011, 0b1101, 0b1110, 0b1111]);

/** For each route of one net, the corners at which the net branches. They get a dot. */
export const junctionsOf = (routes: readonly (readonly Point[])[]): Point[][] =>
  routes.map((route) =>
    route
      .slice(1, -1)
      .filter((corner) => BRANCHING.has(routes.reduce((all, other) => all | directionsAt(corner, other), 0))),
  );
