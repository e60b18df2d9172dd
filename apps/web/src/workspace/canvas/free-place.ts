import type { Place } from '@sintez/documents';
import { snapped, type Rectangle } from '@sintez/render';

const STEP = { x: 120, y: 80 };
const RINGS = 30;

/** The place nearest to `wanted` at which a new node of a usual size covers no other. */
export function freePlace(wanted: Place, nodes: readonly Rectangle[]): Place {
  const isFree = ({ x, y }: Place) =>
    !nodes.some(
      (node) =>
        x < node.x + node.width + 20 &&
        node.x < x + STEP.x &&
        y < node.y + node.height + 20 &&
        node.y < y + STEP.y,
    );
  for (let ring = 0; ring < RINGS; ring++) {
    const steps = Array.from({ length: 2 * ring + 1 }, (_, at) => (at % 2 ? (at + 1) / 2 : -at / 2));
    for (const across of steps) {
      for (const down of Math.abs(across) === ring ? steps : [ring, -ring]) {
        const place = { x: snapped(wanted.x + across * STEP.x), y: snapped(wanted.y + down * STEP.y) };
        if (isFree(place)) return place;
      }
    }
  }
  return wanted;
}
