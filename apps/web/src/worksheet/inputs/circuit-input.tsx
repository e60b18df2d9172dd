import { fieldOf } from '@sintez/coursework/worksheet';
import { PencilRuler } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '../../ui/button.tsx';
import { Field, Input, Select } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { documentPath, useProject } from '../../workspace/frame/project.ts';
import { faultyField, typedIn, type Editing, type InputProps } from '../sheet.ts';
import styles from './inputs.module.css';
import { OwnCircuit } from './own-circuit.tsx';
import { FormulasInput } from './text-inputs.tsx';

const FIGURES = ['cost', 'delay'] as const;

function Source({ document, editing }: { document: string; editing: Editing }) {
  const t = useTranslations('worksheet.circuit');
  const project = useProject();
  const circuits = project.documents.filter(({ kind }) => kind === 'CIRCUIT');
  const exists = circuits.some(({ id }) => id === document);
  return (
    <div className={styles.source}>
      <Field label={t('source')} hint={!circuits.length && t('noneDrawn')}>
        <Select value={document} onChange={({ target }) => editing.set({ document: target.value })}>
          <option value="">{t('formulas')}</option>
          {circuits.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
          {document && !exists && <option value={document}>{t('deleted')}</option>}
        </Select>
      </Field>
      {exists && (
        <ButtonLink icon={PencilRuler} href={documentPath(project.id, document)}>
          {t('open')}
        </ButtonLink>
      )}
    </div>
  );
}

export function CircuitInput(props: InputProps<'circuit'>) {
  const t = useTranslations('worksheet.circuit');
  const { answer, attempt, verdict, editing } = props;
  const document = fieldOf(answer, 'document');
  const fault = faultyField(verdict);
  return (
    <>
      {editing && <Source document={document} editing={editing} />}
      {!document && <FormulasInput {...props} />}
      {document && !editing && (
        <p className={layout.muted}>{attempt.library.get(document)?.title ?? t('drawn')}</p>
      )}
      <div className={styles.figures}>
        {FIGURES.map((field) =>
          editing ? (
            <Field key={field} label={t(field)} error={field === fault ? t('check') : undefined}>
              <Input
                inputMode="numeric"
                maxLength={8}
                autoComplete="off"
                value={typedIn(answer, field)}
                onChange={({ target }) => editing.set({ [field]: target.value }, 'typed')}
              />
            </Field>
          ) : (
            fieldOf(answer, field) && (
              <p key={field}>
                {t(field)}:{' '}
                {field === fault ? <mark>{fieldOf(answer, field)}</mark> : <b>{fieldOf(answer, field)}</b>}
              </p>
            )
          ),
        )}
      </div>
      <OwnCircuit {...props} />
    </>
  );
}
