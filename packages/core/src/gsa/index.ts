export { exitsOf, readingOrder } from './arcs.ts';
export {
  MAX_VERTICES,
  type Chart,
  type ChartMark,
  type Exit,
  type Vertex,
  type VertexSpec,
} from './chart.ts';
export { checkChart, dependencesOf } from './check.ts';
export { deriveChart } from './derive/chart.ts';
export { deriveChartEquivalence } from './derive/equivalence.ts';
export { deriveMarking } from './derive/marking.ts';
export { compareCharts, type ChartAction } from './equivalence.ts';
export { transitionMatrix, type TransitionMatrix } from './functions.ts';
export { codedChart, codeOf, legendOf, type Legend, type LegendEntry } from './legend.ts';
export { looksLikeLsa, readLsa } from './lsa/read.ts';
export { writeLsa } from './lsa/write.ts';
export { markChart, marksOf } from './marking.ts';
export { remedyNames, waitingNames } from './messages.ts';
export { REMEDIES, WAITINGS, type MarkingOptions } from './states.ts';
export { runChart, stepChart, type ChartStep } from './step.ts';
