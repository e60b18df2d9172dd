import { MAX_VECTORS } from '@sintez/core/multi-level';
import { useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { Localized } from '../../derivation/localized.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { QueryChange } from '../../ui/use-query-string.ts';
import styles from './synthesis.module.css';
import { TargetControls } from './target-controls.tsx';
import { TwoCircuits } from './two-circuits.tsx';
import { readVectors } from './vectors.ts';

type Props = ComponentProps<typeof TwoCircuits> & {
  typedVectors: string;
  onChange(change: QueryChange): void;
};

export function SynthesisPanel({ typedVectors, onChange, ...circuits }: Props) {
  const t = useTranslations('synthesis');
  const { spec, canEdit } = circuits.subject;
  const { settings, objection, current } = circuits.synthesis;
  const { inputs } = spec;
  const { wrong, tooMany } = readVectors(typedVectors, inputs.length);

  return (
    <div className={styles.panel} data-synthesis={current?.status ?? 'NONE'}>
      <TargetControls {...{ settings, inputs, canEdit, onChange }} vectors={typedVectors} />
      {wrong && (
        <Notice tone="warning">
          {t('vectors.wrong', { vector: wrong, count: inputs.length, inputs: inputs.join(' ') })}
        </Notice>
      )}
      {tooMany && <Notice tone="warning">{t('vectors.tooMany', { count: MAX_VECTORS })}</Notice>}
      {objection ? (
        <Notice tone="danger">
          <Localized content={objection} />
        </Notice>
      ) : (
        <TwoCircuits {...circuits} />
      )}
    </div>
  );
}
