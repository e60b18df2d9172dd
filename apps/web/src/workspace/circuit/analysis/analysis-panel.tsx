import { InputError } from '@sintez/core/derivation';
import { combinationalCircuit, type Logic } from '@sintez/core/diagram';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Localized } from '../../../derivation/localized.tsx';
import { Button } from '../../../ui/button.tsx';
import layout from '../../../ui/layout.module.css';
import { Notice } from '../../../ui/notice.tsx';
import { CircuitCard } from '../../large/circuit-card.tsx';
import type { CircuitWorkspace } from '../model.ts';
import { CompareView } from './compare-view.tsx';
import { FaultsView } from './faults-view.tsx';
import { FlipFlopsView } from './flip-flops-view.tsx';
import { MethodsView } from './methods-view.tsx';

function readCircuit(logic: Logic) {
  try {
    return { circuit: combinationalCircuit(logic) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.diagnostics[0] };
  }
}

export function AnalysisPanel({
  view,
  model: { logic },
  live,
  canEdit,
  saved,
  simulation,
  reveal,
}: CircuitWorkspace & { view: 'analysis' | 'faults' | 'compare' | 'cheaper' }) {
  const t = useTranslations('analysis');
  const { circuit, problem } = useMemo(() => readCircuit(logic), [logic]);
  if (circuit) {
    if (view === 'analysis') return <MethodsView circuit={circuit} />;
    if (view === 'faults') return <FaultsView circuit={circuit} />;
    if (view === 'cheaper')
      return (
        <CircuitCard
          subject={{ documentId: live.id, canEdit, settled: saved, revision: logic }}
          given={circuit}
        />
      );
    return <CompareView circuit={circuit} self={live.id} showVector={simulation.showVector} />;
  }
  const { message, parts = [] } = problem;
  const [flipFlop] = logic.flipFlops;
  return (
    <div className={layout.stack}>
      <Notice tone="neutral">
        <div className={layout.tight}>
          <p>
            {t('needs')} <Localized content={message} />
          </p>
          {parts.length > 0 && (
            <div>
              <Button size="sm" onClick={() => reveal(parts)}>
                {t('reveal')}
              </Button>
            </div>
          )}
        </div>
      </Notice>
      {view === 'analysis' && flipFlop && <FlipFlopsView used={flipFlop.type} />}
    </div>
  );
}
