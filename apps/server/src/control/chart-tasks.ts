import { MAX_WORD_LENGTH } from '@sintez/core/automata';
import { refuse, type Locale } from '@sintez/core/derivation';
import {
  compareCharts,
  dependencesOf,
  deriveChartEquivalence,
  legendOf,
  marksOf,
  runChart,
  transitionMatrix,
  writeLsa,
  type Chart,
  type MarkingOptions,
  type TransitionMatrix,
} from '@sintez/core/gsa';
import { drawChart } from '@sintez/render';
import { pngOf } from '../documents/figure-tasks.ts';
import { controlMessages } from './messages.ts';
import { validChart } from './subject.ts';

interface Marked {
  chart: Chart;
  marking?: MarkingOptions & { nodes: boolean };
}

interface ChartPair {
  first: Chart;
  second: Chart;
}

export type ComparedCharts = ChartPair & { result: ReturnType<typeof compareCharts> };

export type Operator = TransitionMatrix['operators'][number];

const marksOn = ({ chart, marking }: Marked) => (marking ? marksOf(chart, marking) : []);

const draw = (drawing: Marked & { locale: Locale }) =>
  drawChart(drawing.chart, { locale: drawing.locale, marks: marksOn(drawing) });

function run({ chart, vectors }: { chart: Chart; vectors: string[] }) {
  if (vectors.length > MAX_WORD_LENGTH) refuse(controlMessages.manyVectors({ most: MAX_WORD_LENGTH }));
  const bits = legendOf(chart).conditions.length;
  const wrong = vectors.find((vector) => vector.length !== bits || /[^01]/.test(vector));
  if (wrong !== undefined) refuse(controlMessages.badVector({ vector: wrong.slice(0, 40), bits }));
  return runChart(chart, vectors);
}

export const chartTasks = {
  legend: legendOf,
  dependences: dependencesOf,
  chartSvg: (drawing: Parameters<typeof draw>[0]) => draw(drawing).svg,
  chartPng: (drawing: Parameters<typeof draw>[0]) => pngOf(draw(drawing)),
  lsa: (marked: Marked) => writeLsa(validChart(marked.chart), marksOn(marked)),
  marks: ({ chart, marking }: Marked) => marksOn({ chart: validChart(chart), marking }),
  matrix: (chart: Chart) => transitionMatrix(validChart(chart)) ?? refuse(controlMessages.manyPaths()),
  runChart: run,
  compareCharts: ({ first, second }: ChartPair) => compareCharts(validChart(first), validChart(second)),
  deriveChartEquivalence: ({ first, second }: ChartPair) => ({
    sections: [deriveChartEquivalence(first, second)],
  }),
};
