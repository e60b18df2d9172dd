import { localize, type Locale, type PlotBlock } from '@sintez/core/derivation';
import { figure, INK, type Figure } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { axisOf } from './axis.ts';
import { drawLabel, widthOfLabel } from './label.ts';
import { drawMarker } from './markers.ts';

const AREA = { left: 44.5, top: 30.5, width: 400, height: 220 };
const RIGHT = AREA.left + AREA.width;
const BOTTOM = AREA.top + AREA.height;
const LEGEND_TOP = BOTTOM + 58;
const LEGEND_ROW = 22;
const SWATCH = 40;

const stroke = (d: string, width: number) => element('path', { d, ...INK, 'stroke-width': width });

/** Level to the next x, then straight to its y: nothing between two points was reached. */
const steps = (points: readonly Point[]) =>
  points.map(([x, y], at) => (at ? path`H${x}V${y}` : path`M${x} ${y}`)).join('');

/** Series are told apart by their markers, so the plot reads in black and white. */
export function drawPlot({ xTitle, yTitle, series }: PlotBlock, { locale }: { locale: Locale }): Figure {
  const all = series.flatMap(({ points }) => points);
  const [across, up] = [axisOf(all.map(({ x }) => x)), axisOf(all.map(({ y }) => y))];
  const xOf = (x: number) => AREA.left + Math.round(across.shareOf(x) * AREA.width);
  const yOf = (y: number) => BOTTOM - Math.round(up.shareOf(y) * AREA.height);

  const rules = [
    ...across.ticks.map((x) => path`M${xOf(x)} ${AREA.top}V${BOTTOM}`),
    ...up.ticks.map((y) => path`M${AREA.left} ${yOf(y)}H${RIGHT}`),
  ];
  const axes = [
    element('path', { class: 'rule', d: rules.join(''), fill: 'none', stroke: '#ddd' }),
    stroke(path`M${AREA.left} ${AREA.top}V${BOTTOM}H${RIGHT}`, 1),
    ...across.ticks.map((x) => drawLabel([String(x)], { x: xOf(x), y: BOTTOM + 18, anchor: 'middle' })),
    ...up.ticks.map((y) => drawLabel([String(y)], { x: AREA.left - 7, y: yOf(y) + 5, anchor: 'end' })),
    drawLabel(localize(xTitle, locale), { x: RIGHT, y: BOTTOM + 38, anchor: 'end' }),
    drawLabel(localize(yTitle, locale), { x: 8, y: AREA.top - 13 }),
  ];

  const drawn = series.map(({ name, joined, points }, index) => {
    const placed = points.map(({ x, y }): Point => [xOf(x), yOf(y)]);
    const y = LEGEND_TOP + index * LEGEND_ROW;
    const sample = path`M${AREA.left} ${y}H${AREA.left + 28}`;
    return element('g', { class: 'series' }, [
      ...(joined ? [stroke(steps(placed) + sample, 1.4)] : []),
      ...[...placed, [AREA.left + 14, y] as const].map((point) => drawMarker(index, point)),
      drawLabel(localize(name, locale), { x: AREA.left + SWATCH, y: y + 5 }),
    ]);
  });

  const legendWidth = SWATCH + Math.max(0, ...series.map(({ name }) => widthOfLabel(localize(name, locale))));
  const width = AREA.left + Math.max(AREA.width, legendWidth) + 16;
  return figure({ width, height: LEGEND_TOP + (series.length - 0.4) * LEGEND_ROW }, [...axes, ...drawn]);
}
