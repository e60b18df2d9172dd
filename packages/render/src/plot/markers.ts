import { INK } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';

const outline = (d: string) => element('path', { d, ...INK, 'stroke-width': 1.4 });

/** All but the first are hollow, so that series which share a point are all seen. */
const MARKERS: readonly ((point: Point) => string)[] = [
  ([cx, cy]) => element('circle', { cx, cy, r: 3.8 }),
  ([x, y]) => outline(path`M${x - 6} ${y - 6}H${x + 6}V${y + 6}H${x - 6}Z`),
  ([x, y]) => outline(path`M${x} ${y - 8}L${x + 8} ${y}L${x} ${y + 8}L${x - 8} ${y}Z`),
  ([x, y]) => outline(path`M${x} ${y - 8}L${x + 7} ${y + 5}H${x - 7}Z`),
  ([x, y]) => outline(path`M${x - 5} ${y - 5}L${x + 5} ${y + 5}M${x - 5} ${y + 5}L${x + 5} ${y - 5}`),
];

export const drawMarker = (series: number, point: Point): string => MARKERS[series % MARKERS.length]!(point);
