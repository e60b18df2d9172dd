import { useTranslations } from 'next-intl';
import { useViewer } from '../../account/viewer.tsx';
import type { TitlePageInput } from '../../generated/graphql.ts';
import { Field, Input } from '../../ui/field.tsx';
import { textOf } from '../../ui/form.tsx';
import { useRemembered } from '../../ui/use-remembered.ts';
import styles from './report.module.css';

const LINES = ['institution', 'title', 'students', 'group', 'instructor', 'city'] as const;

export function titlePageOf(data: FormData): TitlePageInput {
  const lines = Object.fromEntries(LINES.map((line) => [line, textOf(data, line).trim() || undefined]));
  const students = textOf(data, 'students').split(/[,;]/);
  return {
    ...lines,
    students: students.map((name) => name.trim()).filter(Boolean),
    year: new Date().getFullYear(),
  };
}

/** Kept for each account, because a lab's computer is shared. */
function Line({ line }: { line: (typeof LINES)[number] }) {
  const t = useTranslations('report.titlePage');
  const { id, name } = useViewer();
  const [value, remember] = useRemembered(`title-page.${id}.${line}`);
  return (
    <Field label={t(line)}>
      <Input
        name={line}
        value={value ?? (line === 'students' ? name : '')}
        placeholder={line === 'title' || line === 'students' ? t(`${line}Hint`) : undefined}
        onChange={({ target }) => remember(target.value)}
      />
    </Field>
  );
}

export function TitlePageFields({ authors }: { authors?: string }) {
  const t = useTranslations('report.titlePage');
  return (
    <fieldset className={styles.titlePage}>
      <legend>
        {t('label')} <small>{t('remembered')}</small>
      </legend>
      {LINES.map((line) =>
        line === 'students' && authors ? (
          <Field key={line} label={t(line)}>
            <Input name={line} defaultValue={authors} />
          </Field>
        ) : (
          <Line key={line} line={line} />
        ),
      )}
    </fieldset>
  );
}
