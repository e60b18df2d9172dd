import { useTranslations } from 'next-intl';
import { DerivationView } from '../../derivation/derivation-view.tsx';
import { Localized } from '../../derivation/localized.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import styles from './control.module.css';
import type { Answer } from './use-answer.ts';

/** A worker's derivation and its refusal, if it has one, dimmed while a newer one is on its way. */
export function Working({ answer, idPrefix }: { answer: Answer; idPrefix?: string }) {
  const t = useTranslations('control');
  const { derivation, refusal, failed, lags } = answer;
  if (failed) return <Notice tone="danger">{t('failed')}</Notice>;
  if (!derivation && !refusal) return <Skeleton />;
  return (
    <div className={styles.working} aria-busy={lags}>
      {refusal && (
        <Notice tone="warning">
          <Localized content={refusal} />
        </Notice>
      )}
      {derivation && <DerivationView derivation={derivation} idPrefix={idPrefix} />}
    </div>
  );
}
