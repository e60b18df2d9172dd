import { useTranslations } from 'next-intl';
import { DerivationView } from '../../../derivation/derivation-view.tsx';
import { Localized } from '../../../derivation/localized.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Skeleton } from '../../../ui/skeleton.tsx';
import type { Answer } from './use-outcome.ts';

/** A worker's derivation, or why there is none yet. */
export function AnswerView({ answer: { derivation, refusal, failed } }: { answer: Answer }) {
  const t = useTranslations('analysis');
  if (failed) return <Notice tone="danger">{t('failed')}</Notice>;
  if (refusal)
    return (
      <Notice tone="warning">
        <Localized content={refusal} />
      </Notice>
    );
  return derivation ? <DerivationView derivation={derivation} /> : <Skeleton />;
}
