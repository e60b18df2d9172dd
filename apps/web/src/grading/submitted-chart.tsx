import { checkChart, type Chart } from '@sintez/core/gsa';
import { drawChart } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Drawing } from '../derivation/drawing.tsx';
import layout from '../ui/layout.module.css';
import { ProblemList } from '../workspace/code/problem-list.tsx';

/** A GSA as its authors placed it, under its faults. */
export function SubmittedChart({ chart }: { chart: Chart }) {
  const t = useTranslations('control.review');
  const locale = useLocale();
  const figure = useMemo(() => drawChart(chart, { locale }), [chart, locale]);
  // Mealy's independence is left to the working: the authors may have chosen a remedy.
  const diagnostics = useMemo(() => checkChart(chart, { model: 'moore' }), [chart]);
  return (
    <div className={layout.tight}>
      <ProblemList diagnostics={diagnostics} />
      <Drawing figure={figure} label={t('chart')} />
    </div>
  );
}
