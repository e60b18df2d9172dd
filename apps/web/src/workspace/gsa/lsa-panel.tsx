import { deriveChart, writeLsa, type Chart } from '@sintez/core/gsa';
import { useTranslations } from 'next-intl';
import { useDeferredValue, useMemo } from 'react';
import { DerivationView } from '../../derivation/derivation-view.tsx';
import { CopyButton } from '../../ui/copy-button.tsx';
import layout from '../../ui/layout.module.css';
import styles from './gsa.module.css';

/** A valid chart as an LSA and as the matrix of its transition functions. */
export function LsaPanel({ chart: present }: { chart: Chart }) {
  const t = useTranslations('gsa.lsa');
  const chart = useDeferredValue(present);
  const { lsa, derivation } = useMemo(
    () => ({
      lsa: writeLsa(chart),
      derivation: { sections: deriveChart(chart).filter(({ id }) => id === 'chart-matrix') },
    }),
    [chart],
  );
  return (
    <>
      <header className={layout.row}>
        <h3 className={layout.grow}>{t('title')}</h3>
        <CopyButton label={t('copy')} text={lsa} />
      </header>
      <p className={styles.lsa}>{lsa}</p>
      <DerivationView derivation={derivation} />
    </>
  );
}
