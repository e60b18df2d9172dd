import { deriveChart, writeLsa, type Chart } from '@sintez/core/gsa';
import { useTranslations } from 'next-intl';
import { useDeferredValue, useMemo } from 'react';
import { DerivationView } from '../../derivation/derivation-view.tsx';
import { CopyField } from '../../ui/copy-field.tsx';

/** A valid chart as an LSA and as the matrix of its transition functions. */
export function LsaPanel({ chart: present }: { chart: Chart }) {
  const t = useTranslations('gsa.lsa');
  const chart = useDeferredValue(present);
  const { lsa, derivation } = useMemo(
    () => ({
      lsa: writeLsa(chart),
      derivation: { sections: deriveChart(chart).filter(({ id }) => id !== 'chart') },
    }),
    [chart],
  );
  return (
    <>
      <CopyField label={t('text')} value={lsa} />
      <DerivationView derivation={derivation} contents={false} />
    </>
  );
}
