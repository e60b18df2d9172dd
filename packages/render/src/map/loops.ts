import { text } from '@sintez/core/derivation';
import { INK, PAPER } from '../svg/figure.ts';
import { element, path, type Attributes, type Point } from '../svg/markup.ts';
import { typeset } from '../svg/typeset.ts';
import type { Patch, Span } from './grid.ts';

export const CELL = 52;
/** How far a loop that wraps reaches out of the map. */
export const OVERHANG = 6;
const INSETS = [3, 6.5, 10, 13.5, 17, 4.75, 8.25, 11.75];
const RADIUS = 9;
const BADGE = 6.5;

/** Seven hues and five dashes, so that 35 loops differ, and neighbours in the legend differ in print too. */
const HUES = ['#c2410c', '#1d5fc2', '#237a3b', '#8b3fb8', '#8f6400', '#0b7484', '#bb2a68'];
const DASHES = [undefined, '7 3', '2 2.5', '9 3 2 3', '4 4'];

export const hueOf = (index: number): Attributes => ({
  class: `loop hue-${index % HUES.length}`,
  color: HUES[index % HUES.length],
});

export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Top, right, bottom and left. */
  closed: [boolean, boolean, boolean, boolean];
}

export function frameOf({ rows, columns }: Patch, [x, y]: Point, depth: number): Frame {
  const inset = INSETS[depth % INSETS.length]!;
  const start = ({ first, open }: Span) => first * CELL + (open === 'start' ? -OVERHANG : inset);
  const end = ({ last, open }: Span) => (last + 1) * CELL + (open === 'end' ? OVERHANG : -inset);
  return {
    left: x + start(columns),
    right: x + end(columns),
    top: y + start(rows),
    bottom: y + end(rows),
    closed: [rows.open !== 'start', columns.open !== 'end', rows.open !== 'end', columns.open !== 'start'],
  };
}

/** Goes clockwise round a frame. With `gaps`, the pen is lifted along its open sides. */
function trace({ left, right, top, bottom, closed }: Frame, gaps: boolean): string {
  const radius = Math.min(RADIUS, (bottom - top) / 2);
  const [a, b, c, d] = closed.map((side, at) => (side && closed[(at + 1) % 4] ? radius : 0)) as [
    number,
    number,
    number,
    number,
  ];
  const side = (at: number, x: number, y: number) => (closed[at] || !gaps ? 'L' : 'M') + path`${x} ${y}`;
  const corner = (r: number, x: number, y: number) => (r ? path`A${r} ${r} 0 0 1 ${x} ${y}` : '');
  return [
    path`M${left + d} ${top}`,
    side(0, right - a, top) + corner(a, right, top + a),
    side(1, right, bottom - b) + corner(b, right - b, bottom),
    side(2, left + c, bottom) + corner(c, left, bottom - c),
    side(3, left, top + d) + corner(d, left + d, top),
  ].join('');
}

export function drawFrames(frames: readonly Frame[], index: number): string[] {
  const data = (gaps: boolean) => frames.map((frame) => trace(frame, gaps)).join('');
  return [
    element('path', { class: 'wash', d: data(false), fill: 'currentColor', 'fill-opacity': 0.07 }),
    element('path', {
      d: data(true),
      ...INK,
      'stroke-width': 1.6,
      'stroke-dasharray': DASHES[index % DASHES.length],
    }),
  ];
}

/** A place on the outline for a loop's number, clear of the digits and numbers at the points `taken`. */
export function placeBadge({ left, right, top, bottom, closed }: Frame, taken: readonly Point[]): Point {
  const along = (from: number, to: number) =>
    Array.from({ length: Math.round((to - from) / CELL) * 2 }, (_, at) => from + 9 + (at * CELL) / 2).filter(
      (at) => at < to - 4,
    );
  const stops = (from: number, to: number) => [from + 9, to - 9, ...along(from, to)];
  const sides: Point[][] = [
    stops(left, right).map((x) => [x, top]),
    stops(top, bottom).map((y) => [right, y]),
    stops(left, right).map((x) => [x, bottom]),
    stops(top, bottom).map((y) => [left, y]),
  ];
  const room = ([x, y]: Point) => Math.min(2 * BADGE + 3, ...taken.map(([u, v]) => Math.hypot(x - u, y - v)));
  return sides
    .filter((_, at) => closed[at])
    .flat()
    .reduce((best, point) => (room(point) > room(best) ? point : best));
}

export function drawBadge([cx, cy]: Point, index: number): string[] {
  const at = { x: cx, y: cy + 3.4, size: index < 9 ? 10.5 : 9.5, anchor: 'middle' } as const;
  return [
    element('circle', { cx, cy, r: BADGE, ...PAPER }),
    typeset(text(index + 1), at, { fill: 'currentColor', 'font-weight': 600 }),
  ];
}
