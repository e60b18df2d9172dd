import { runChart, type ChartStep } from '@sintez/core/gsa';
import { useMemo, useState } from 'react';
import type { GsaModel } from './use-model.ts';

export interface Stepping {
  /** The labels of the conditions that are 1. Codes would not do, for they change as the chart is drawn. */
  set: ReadonlySet<string>;
  toggle(label: string): void;
  steps: ChartStep[];
  forward(): void;
  /** Keeps so many of the steps. */
  backTo(count: number): void;
}

/** The chosen values are kept and not the steps, so a run follows the chart as it is edited. */
export function useSteps({ unplaced, legend }: GsaModel): Stepping {
  const [set, setSet] = useState<ReadonlySet<string>>(new Set());
  const [taken, setTaken] = useState<ReadonlySet<string>[]>([]);
  const steps = useMemo(
    () =>
      runChart(
        unplaced,
        taken.map((own) => legend.conditions.map(({ label }) => Number(own.has(label))).join('')),
      ),
    [unplaced, legend, taken],
  );
  return {
    set,
    toggle: (label) =>
      setSet(new Set(set.has(label) ? [...set].filter((own) => own !== label) : [...set, label])),
    steps,
    forward: () => setTaken([...taken.slice(0, steps.length), set]),
    backTo: (count) => setTaken(taken.slice(0, count)),
  };
}
