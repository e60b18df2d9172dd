import type { Specification } from '@sintez/core/boolean';
import { useEffect, useReducer, useState } from 'react';
import { LatestWorker } from '../../live/latest-worker.ts';
import type { AnalysisPart, AnalysisRequest, Reading, Working } from './analyse.ts';

interface Results {
  reading?: Reading;
  /** Of the last text that could be read. */
  spec?: Reading['spec'];
  /** The last one finished, with the function that it is of. */
  working?: Working & { spec?: Specification };
  failed?: boolean;
}

export interface Analysis extends Results {
  /** `stale`: the text cannot be read, and the results are of an earlier one. */
  status: 'empty' | 'working' | 'ready' | 'stale' | 'failed';
}

function absorb(results: Results, part: AnalysisPart | 'fault'): Results {
  if (part === 'fault') return { ...results, failed: true };
  if ('working' in part) return { ...results, working: { ...part.working, spec: results.spec } };
  const { reading } = part;
  if (!reading.spec && !reading.diagnostics.length) return { reading };
  return { reading, spec: reading.spec ?? results.spec, working: results.working };
}

function statusOf({ reading, working, failed }: Results, source: string): Analysis['status'] {
  if (failed) return 'failed';
  if (!reading) return 'working';
  if (reading.pla) return reading.source === source ? 'ready' : 'working';
  if (!reading.spec) return reading.diagnostics.length ? 'stale' : 'empty';
  return reading.source === source && working?.spec === reading.spec ? 'ready' : 'working';
}

const createWorker = () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' });

/** Follows a function's text with its table and its derivation, off the page's thread. */
export function useAnalysis(source: string, typedVectors = ''): Analysis {
  // An empty text needs no worker, so its table can be clicked while the worker loads.
  const [results, dispatch] = useReducer(absorb, source ? {} : { reading: { source, diagnostics: [] } });
  const [worker] = useState(
    () => new LatestWorker<AnalysisRequest, AnalysisPart>(createWorker, dispatch, () => dispatch('fault')),
  );
  useEffect(() => worker.run({ source, typedVectors }), [worker, source, typedVectors]);
  useEffect(() => () => worker.stop(), [worker]);
  return { ...results, status: statusOf(results, source) };
}
