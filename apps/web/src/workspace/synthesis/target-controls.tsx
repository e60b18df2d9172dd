import { BASES } from '@sintez/core/circuit';
import { useTranslations } from 'next-intl';
import type { ChangeEvent } from 'react';
import { Field, Input, Select } from '../../ui/field.tsx';
import type { QueryChange } from '../../ui/use-query-string.ts';
import { EFFORTS, objectionTo, type Settings } from './settings.ts';
import styles from './synthesis.module.css';

interface Props {
  settings: Settings;
  /** As typed. Without it there is no field for them. */
  vectors?: string;
  inputs?: readonly string[];
  canEdit: boolean;
  onChange(change: QueryChange): void;
}

export function TargetControls({ settings, vectors, inputs = [], canEdit, onChange }: Props) {
  const t = useTranslations('synthesis');
  const bound = (name: keyof Settings) => ({
    value: settings[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange({ ...settings, [name]: target.value }),
  });
  const sample = (digits: string) => inputs.map((_, at) => digits[at % digits.length]).join('');

  return (
    <div className={styles.controls}>
      <Field label={t('basis')}>
        <Select {...bound('basis')}>
          {BASES.map((basis) => (
            <option key={basis} value={basis}>
              {t(`bases.${basis}`)}
            </option>
          ))}
        </Select>
      </Field>
      <Field label={t('phase.label')}>
        <Select {...bound('phase')}>
          <option value="">{t('phase.paraphase')}</option>
          <option value="single">{t('phase.single')}</option>
        </Select>
      </Field>
      <Field label={t('goal.label')}>
        <Select {...bound('goal')}>
          <option value="">{t('goal.cost')}</option>
          <option value="delay">{t('goal.delay')}</option>
        </Select>
      </Field>
      {(['fanIn', 'fanOut'] as const).map((limit) => (
        <Field key={limit} label={t(`${limit}.label`)}>
          <Input
            {...bound(limit)}
            type="number"
            min={2}
            placeholder={t('noLimit')}
            title={t(`${limit}.hint`)}
            aria-invalid={Boolean(objectionTo({ basis: 'boolean', [limit]: Number(settings[limit] || 2) }))}
          />
        </Field>
      ))}
      <Field label={t('effort.label')}>
        <Select {...bound('effort')} disabled={!canEdit}>
          {EFFORTS.map((effort) => (
            <option key={effort} value={effort === 1 ? '' : effort}>
              {t('effort.times', { effort })}
            </option>
          ))}
        </Select>
      </Field>
      {vectors !== undefined && (
        <Field label={t('vectors.label')}>
          <Input
            value={vectors}
            onChange={({ target }) => onChange({ vectors: target.value })}
            placeholder={`${sample('011')} ${sample('10')}`}
            title={t('vectors.hint', { inputs: inputs.join(' ') })}
            autoComplete="off"
            spellCheck={false}
          />
        </Field>
      )}
    </div>
  );
}
