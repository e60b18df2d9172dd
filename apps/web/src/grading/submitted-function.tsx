import type { Derivation } from '@sintez/core/derivation';
import { CircuitBoard, ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { DerivationView } from '../derivation/derivation-view.tsx';
import type { SubmittedWorkFragment } from '../generated/graphql.ts';
import { Badge } from '../ui/badge.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { Tabs } from '../ui/tabs.tsx';
import { FunctionView } from '../workspace/function/function-view.tsx';
import styles from './review.module.css';

function SubmittedCircuit({ document }: { document: SubmittedWorkFragment }) {
  const t = useTranslations('grading');
  const { synthesis } = document;
  if (synthesis && !synthesis.finishedAt)
    return (
      <EmptyState icon={CircuitBoard} title={t('searching')}>
        {t('searchingText')}
      </EmptyState>
    );
  if (!synthesis?.derivation)
    return (
      <EmptyState icon={CircuitBoard} title={t('noCircuit')}>
        {synthesis?.error ?? t('noCircuitText')}
      </EmptyState>
    );
  return (
    <>
      <div className={layout.wrap}>
        <Badge tone="success" icon={ShieldCheck}>
          {t('verified')}
        </Badge>
        {synthesis.proven && <Badge tone="accent">{t('proven')}</Badge>}
      </div>
      <DerivationView derivation={synthesis.derivation.json as Derivation} contents={false} />
    </>
  );
}

export function SubmittedFunction({ document }: { document: SubmittedWorkFragment }) {
  const t = useTranslations('grading');
  const [part, setPart] = useState<'working' | 'circuit'>('working');
  const found = document.synthesis?.circuit;
  const circuit = found ? t('circuitCost', { cost: found.cost }) : t('circuit');
  return (
    <Tabs
      label={t('part')}
      value={part}
      onChange={setPart}
      tabs={[
        { value: 'working', label: t('working') },
        { value: 'circuit', label: circuit },
      ]}
    >
      <div key={document.id} className={styles.panel}>
        {part === 'working' ? (
          <FunctionView source={document.source ?? ''} />
        ) : (
          <SubmittedCircuit document={document} />
        )}
      </div>
    </Tabs>
  );
}
