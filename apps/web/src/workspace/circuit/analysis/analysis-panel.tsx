import type { CircuitWorkspace } from '../model.ts';

export function AnalysisPanel(_: CircuitWorkspace & { view: 'analysis' | 'faults' | 'compare' }) {
  return null;
}
