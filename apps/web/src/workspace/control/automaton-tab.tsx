import { modelOf, MODELS } from '@sintez/core/automata';
import { REMEDIES, remedyNames, waitingNames, WAITINGS } from '@sintez/core/gsa';
import type { ControlSubject } from '@sintez/coursework';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Switch } from '../../ui/switch.tsx';
import styles from './control.module.css';
import { MachineDownloads } from './downloads.tsx';
import { EquivalenceField, EquivalenceVerdict } from './equivalence.tsx';
import { OptionField } from './option-field.tsx';
import { minimizes } from './settings.ts';
import type { Task } from './tasks.ts';
import { useAnswer } from './use-answer.ts';
import type { ControlAddress } from './use-control-options.ts';
import { Working } from './working.tsx';

export interface TabProps {
  document: { id: string; title: string };
  subject: ControlSubject;
  address: ControlAddress;
}

/** Abstract synthesis: marking or conversion, minimisation, and equivalence with another document. */
export function AutomatonTab({ document, subject, address }: TabProps) {
  const t = useTranslations('control');
  const { options, adjust } = address;
  const { model, waiting, remedy } = options;
  const minimal = minimizes(subject, options);
  const answer = useAnswer(
    useMemo(
      (): Task => ({ kind: 'abstract', subject, options: { model, minimize: minimal, waiting, remedy } }),
      [subject, model, minimal, waiting, remedy],
    ),
  );
  const usual = 'chart' in subject ? 'mealy' : modelOf(subject.machine);
  const chosen = model ?? usual;
  return (
    <>
      <div className={styles.fields}>
        <OptionField
          label={t('model')}
          value={chosen}
          choices={[...new Set([...MODELS, usual])].map((own) => [own, t(`models.${own}`)])}
          onChange={(own) => adjust({ model: own === usual ? '' : own })}
        />
        {'chart' in subject && chosen === 'mealy' && (
          <OptionField
            label={t('remedy')}
            value={remedy}
            choices={[['', t('noRemedy')], ...REMEDIES.map((own) => [own, remedyNames[own]()] as const)]}
            onChange={(own) => adjust({ remedy: own })}
          />
        )}
        {'chart' in subject && (chosen === 'moore' || remedy === 'moore') && (
          <OptionField
            label={t('waiting')}
            value={waiting ?? 'stay'}
            choices={WAITINGS.map((own) => [own, waitingNames[own]()])}
            onChange={(own) => adjust({ waiting: own })}
          />
        )}
        <EquivalenceField {...{ document, address }} />
      </div>
      <div className={styles.line}>
        <Switch
          label={t('minimize')}
          checked={minimal}
          onChange={(on) => adjust({ minimize: on ? 'yes' : 'no' })}
        />
        {answer.machine && <MachineDownloads machine={answer.machine} name={document.title} />}
      </div>
      <EquivalenceVerdict {...{ document, subject, address }} />
      <Working answer={answer} />
    </>
  );
}
