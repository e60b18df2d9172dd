import { BASES, FLIP_FLOP_TYPES } from '@sintez/core/circuit';
import { plainText } from '@sintez/core/derivation';
import { encodingNames, ENCODINGS } from '@sintez/core/encoding';
import { savingNames, SAVINGS, type Saving } from '@sintez/core/structure';
import { CONTROL_METHODS } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { Field, Textarea } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { Switch } from '../../ui/switch.tsx';
import { EFFORTS } from '../synthesis/settings.ts';
import type { TabProps } from './automaton-tab.tsx';
import styles from './control.module.css';
import { OptionField } from './option-field.tsx';
import { minimizes } from './settings.ts';
import type { DesignSummary } from './tasks.ts';

interface Props extends Omit<TabProps, 'document'> {
  design?: DesignSummary;
}

function Savings({ address: { options, adjust } }: Pick<Props, 'address'>) {
  const t = useTranslations('control');
  const locale = useLocale();
  const { savings } = options;
  const choose = (chosen: readonly Saving[]) => adjust({ savings: chosen.join() || 'none' });
  return (
    <>
      <Switch
        label={t('usefulSavings')}
        checked={!savings}
        onChange={(on) => (on ? adjust({ savings: '' }) : choose([]))}
      />
      {savings && (
        <div className={styles.savings}>
          {SAVINGS.map((saving) => (
            <Switch
              key={saving}
              label={plainText(savingNames[saving](), locale)}
              checked={savings.includes(saving)}
              onChange={(on) => choose(on ? [...savings, saving] : savings.filter((own) => own !== saving))}
            />
          ))}
        </div>
      )}
    </>
  );
}

/** A choice that is left open shows what the texts' rule has made of it. */
export function CircuitOptions({ subject, address, design }: Props) {
  const t = useTranslations('control');
  const synthesis = useTranslations('synthesis');
  const locale = useLocale();
  const { options, effort, typedCodes, objection, adjust } = address;
  const { flipFlop, encoding, method, target, savings, outputsByFrequency } = options;
  const [open, setOpen] = useState(Boolean(savings || outputsByFrequency || target?.singlePhase));
  const set = (name: string) => (value: string) => adjust({ [name]: value });
  const usual = (name?: string) => ['', name ? t('usualIs', { name }) : t('usual')] as const;
  const hasLetters = 'machine' in subject && (subject.machine.output.letters || subject.machine.mark.letters);

  /** Given codes start from those on the screen, so the states must stay the same. */
  const encode = (value: string) =>
    adjust({
      encoding: value,
      ...(value === 'given' && {
        codes: design?.codes ?? typedCodes,
        minimize: minimizes(subject, options) ? 'yes' : 'no',
      }),
    });

  return (
    <div className={layout.tight}>
      <div className={styles.fields}>
        <OptionField
          label={t('flipFlop')}
          value={flipFlop ?? 'd'}
          choices={FLIP_FLOP_TYPES.map((type) => [type, type.toUpperCase()])}
          onChange={set('flipFlop')}
        />
        <OptionField
          label={t('encoding')}
          value={encoding}
          choices={[
            usual(!encoding && design ? plainText(encodingNames[design.encoding](), locale) : undefined),
            ...ENCODINGS.map((own) => [own, encodingNames[own]()] as const),
          ]}
          onChange={encode}
        />
        <OptionField
          label={t('method')}
          value={method}
          choices={[
            usual(!method && design ? t(`methods.${design.method}`) : undefined),
            ...CONTROL_METHODS.map((own) => [own, t(`methods.${own}`)] as const),
          ]}
          onChange={(own) => adjust({ method: own, ...(own === 'shift-register' && { encoding: '' }) })}
        />
        <OptionField
          label={synthesis('basis')}
          value={target?.basis}
          choices={BASES.map((basis) => [basis, synthesis(`bases.${basis}`)])}
          onChange={set('basis')}
        />
      </div>
      {encoding === 'given' && (
        <Field label={t('codes')} hint={t('codesHint')} error={objection && plainText(objection, locale)}>
          <Textarea
            className={styles.codes}
            rows={Math.min(8, Math.max(3, typedCodes.split('\n').length))}
            value={typedCodes}
            spellCheck={false}
            onChange={({ target }) => adjust({ codes: target.value })}
          />
        </Field>
      )}
      <details
        className={styles.more}
        open={open}
        onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <summary>{t('more')}</summary>
        <div className={layout.tight}>
          <div className={styles.fields}>
            <OptionField
              label={synthesis('phase.label')}
              value={target?.singlePhase ? 'single' : ''}
              choices={[
                ['', synthesis('phase.paraphase')],
                ['single', synthesis('phase.single')],
              ]}
              onChange={set('phase')}
            />
            <OptionField
              label={synthesis('effort.label')}
              value={`${effort}`}
              choices={EFFORTS.map((effort) => [`${effort}`, synthesis('effort.times', { effort })])}
              onChange={set('effort')}
            />
          </div>
          {hasLetters && (
            <Switch
              label={t('outputsByFrequency')}
              checked={Boolean(outputsByFrequency)}
              onChange={(on) => adjust({ outputs: on ? 'frequency' : '' })}
            />
          )}
          {method !== 'canonical' && <Savings address={address} />}
        </div>
      </details>
    </div>
  );
}
