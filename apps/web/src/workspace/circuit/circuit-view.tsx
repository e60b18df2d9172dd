import { elaborate, type Diagram, type Library } from '@sintez/core/diagram';
import { drawDiagram } from '@sintez/render';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { SchematicFrame } from '../../derivation/schematic-frame.tsx';
import { useSymbolSet } from '../../derivation/use-symbol-set.ts';
import layout from '../../ui/layout.module.css';
import { ProblemList } from '../code/problem-list.tsx';
import { CircuitFigures } from './circuit-figures.tsx';

/** A drawn circuit, to read only. */
export function CircuitView({ diagram, library }: { diagram: Diagram; library: Library }) {
  const t = useTranslations('circuit');
  const [symbols] = useSymbolSet();
  const figure = useMemo(() => drawDiagram(diagram, { library, symbols }), [diagram, library, symbols]);
  const logic = useMemo(() => elaborate(diagram, library), [diagram, library]);
  return (
    <div>
      <SchematicFrame figure={figure} label={t('label')} maxFittedScale={1.25}>
        {null}
      </SchematicFrame>
      <p className={layout.wrap}>
        <CircuitFigures logic={logic} />
      </p>
      <ProblemList diagnostics={logic.diagnostics} />
    </div>
  );
}
