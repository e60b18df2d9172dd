import type { FlowchartBlock, Locale } from '@sintez/core/derivation';
import type { Chart, ChartMark } from '@sintez/core/gsa';
import { drawMark, framed, type Mark } from '../drawing/frame.ts';
import { INK, type Figure } from '../svg/figure.ts';
import { element } from '../svg/markup.ts';
import { layOutChart } from './lay-out.ts';
import { drawChartMarks, drawExits } from './marks.ts';
import { routeChart, type RoutedArc } from './route.ts';
import { drawVertex } from './vertex.ts';

interface Options {
  locale: Locale;
  marks?: readonly ChartMark[];
  /** By the id of a vertex, which is framed. */
  changes?: ReadonlyMap<string, Mark>;
  /** Such an arc is thick. */
  isSingled?: (arc: RoutedArc) => boolean;
}

/** A GSA as its authors placed it. */
export function drawChart(chart: Chart, { locale, marks = [], changes, isSingled }: Options): Figure {
  const { vertices, arcs } = routeChart(chart);
  const corners = arcs.flatMap(({ points }) => points.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
  return framed(
    [...vertices, ...corners],
    [
      ...arcs.map(
        (arc) =>
          element('path', { d: arc.path, ...INK, 'stroke-width': isSingled?.(arc) ? 3.2 : undefined }) +
          arc.markup,
      ),
      ...vertices.map((placed, at) => {
        const change = changes?.get(placed.id);
        const own = element('g', { transform: `translate(${placed.x} ${placed.y})` }, [
          drawVertex(chart.vertices[at]!, { locale }),
          drawExits(placed),
          drawChartMarks(
            placed,
            marks.filter(({ vertex }) => vertex === placed.id),
          ),
        ]);
        return own + (change ? drawMark(placed, change) : '');
      }),
    ],
  );
}

/** A GSA, laid out anew. */
export const drawFlowchart = (
  { chart, marks }: Pick<FlowchartBlock, 'chart' | 'marks'>,
  { locale }: { locale: Locale },
): Figure => drawChart(layOutChart(chart), { locale, marks });
