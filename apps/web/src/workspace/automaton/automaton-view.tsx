import { readSketch, type Sketch } from '@sintez/core/sketch';
import { drawSketch } from '@sintez/render';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Drawing } from '../../derivation/drawing.tsx';
import layout from '../../ui/layout.module.css';
import { ProblemList } from '../code/problem-list.tsx';

/** A drawn automaton, to read only. */
export function AutomatonView({ sketch }: { sketch: Sketch }) {
  const t = useTranslations('automaton');
  const figure = useMemo(() => drawSketch(sketch), [sketch]);
  const { diagnostics } = useMemo(() => readSketch(sketch), [sketch]);
  const { model, over } = sketch.settings;
  return (
    <div className={layout.tight}>
      <Drawing figure={figure} label={t('label')} maxFittedScale={1.25} />
      <p className={layout.muted}>
        {t('settings.summary', { model: t(`settings.models.${model}`), over })}.{' '}
        {t('size', { states: sketch.states.length, arcs: sketch.arcs.length })}
      </p>
      <ProblemList diagnostics={diagnostics} />
    </div>
  );
}
