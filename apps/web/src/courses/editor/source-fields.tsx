import { useApolloClient } from '@apollo/client/react';
import { Dices } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../../ui/button.tsx';
import { Field, Input, Select, Textarea } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { Segmented } from '../../ui/segmented.tsx';
import { FileButton } from '../file-button.tsx';
import { bind, randomSeed, SOURCES, sourceOf, type DraftProps } from './draft.ts';
import styles from './editor.module.css';
import { AUDIT } from './operations.ts';
import { TABLE_SAMPLES, tableKindOf } from './table-samples.ts';

export function SourceFields({
  courseId,
  banks,
  ...props
}: DraftProps & { courseId: string; banks: { id: string; title: string }[] }) {
  const t = useTranslations('assignment.source');
  const client = useApolloClient();
  const { draft, change } = props;
  const error = sourceOf(draft) ? undefined : t(`needs.${draft.source}`);
  const kind = tableKindOf(draft.template);
  const options = SOURCES.filter((source) => source !== 'bank' || banks.length).map((value) => ({
    value,
    label: t(value),
  }));

  async function upload({ base64: file }: { base64: string }) {
    const variables = { courseId, template: draft.template, file };
    const { data } = await client.query({ query: AUDIT, variables, fetchPolicy: 'no-cache' });
    const { table, diagnostics } = data!.auditVariants;
    if (table == null) throw new Error(diagnostics[0]?.message);
    change({ table });
  }

  return (
    <>
      <div className={layout.wrap}>
        <Segmented
          label={t('label')}
          value={draft.source}
          options={options}
          onChange={(source) => change({ source })}
        />
        <span className={layout.grow} />
        {draft.source === 'table' && (
          <FileButton label={t('upload')} accept=".csv,.tsv,.txt" kilobytes={700} onFile={upload} />
        )}
      </div>
      {draft.source === 'bank' && (
        <div className={styles.fields}>
          <Field label={t('bankLabel')}>
            <Select {...bind(props, 'bank')}>
              {banks.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </Select>
          </Field>
          <Field label={t('numbers')} hint={t('numbersHint')} error={error}>
            <Input autoComplete="off" placeholder="1–20, 25" {...bind(props, 'numbers')} />
          </Field>
        </div>
      )}
      {draft.source === 'table' && (
        <Field label={t('tableLabel')} hint={`${t('tableHint')} ${t(`row.${kind}`)}`}>
          <Textarea
            rows={6}
            placeholder={TABLE_SAMPLES[kind]}
            wrap="off"
            spellCheck={false}
            className={styles.code}
            {...bind(props, 'table')}
          />
        </Field>
      )}
      {draft.source === 'seed' && (
        <Field label={t('seedLabel')} hint={t('seedHint')} error={error}>
          <div className={layout.row}>
            <Input inputMode="numeric" autoComplete="off" {...bind(props, 'seed')} />
            <Button icon={Dices} onClick={() => change({ seed: randomSeed() })}>
              {t('another')}
            </Button>
          </div>
        </Field>
      )}
    </>
  );
}
