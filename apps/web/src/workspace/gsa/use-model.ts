import type { Diagnostic } from '@sintez/core/derivation';
import { checkChart, legendOf, marksOf, type Chart, type ChartMark, type Legend } from '@sintez/core/gsa';
import { documentKinds } from '@sintez/documents';
import { useMemo } from 'react';
import type * as Y from 'yjs';
import { useUnplaced } from '../canvas/use-unplaced.ts';
import type { ControlAddress } from '../control/use-control-options.ts';
import { useSnapshot } from '../live/use-snapshot.ts';
import { codedInPlace } from './coded-view.ts';

export interface GsaModel {
  chart: Chart;
  /** The same object while vertices are only moved. */
  unplaced: Chart;
  /** With the labels that this person has chosen to see. */
  shown: Chart;
  legend: Legend;
  diagnostics: Diagnostic[];
  isValid: boolean;
  marks: ChartMark[];
}

/** The marks and Mealy's warnings follow the choices of the synthesis beside the chart. */
export function useModel(doc: Y.Doc, { query, options }: ControlAddress): GsaModel {
  const chart: Chart = useSnapshot(doc, documentKinds.GSA.snapshot);
  const unplaced = useUnplaced(chart, 'vertices');
  const { model = 'mealy', waiting, remedy } = options;
  const nodes = options.savings?.includes('nodes');
  const [isMarked, isCoded] = [query.has('marks'), query.has('coded')];

  const legend = useMemo(() => legendOf(unplaced), [unplaced]);
  const diagnostics = useMemo(() => checkChart(unplaced, { model, remedy }), [unplaced, model, remedy]);
  const marks = useMemo(
    () => (isMarked ? marksOf(unplaced, { model, waiting, remedy, nodes }) : []),
    [isMarked, unplaced, model, waiting, remedy, nodes],
  );
  const shown = useMemo(() => (isCoded ? codedInPlace(chart, legend) : chart), [isCoded, chart, legend]);
  const isValid = !diagnostics.some(({ severity }) => severity === 'error');
  return { chart, unplaced, shown, legend, diagnostics, isValid, marks };
}
