import type { Diagnostic } from '../derivation/diagnostic.ts';
import type { Chart } from './chart.ts';
import { flowOf } from './flow.ts';
import { dependencesIn, dependenceWarning, type Dependence } from './independence.ts';
import type { MarkingOptions } from './states.ts';
import { faultsOf } from './validity.ts';

const hasError = (faults: Diagnostic[]) => faults.some(({ severity }) => severity === 'error');

/** Errors bar every method. A valid chart is also checked for Mealy's independence, unless the options see to that. */
export function checkChart(chart: Chart, { model, remedy }: Partial<MarkingOptions> = {}): Diagnostic[] {
  const faults = faultsOf(chart);
  if (hasError(faults) || model === 'moore' || remedy || !chart.shifts.length) return faults;
  const flow = flowOf(chart);
  return [...faults, ...dependencesIn(flow).map((dependence) => dependenceWarning(flow, dependence))];
}

/** None in a chart that is not valid. */
export const dependencesOf = (chart: Chart): Dependence[] =>
  hasError(faultsOf(chart)) ? [] : dependencesIn(flowOf(chart));
