'use client';

import { skipToken, useMutation, useQuery } from '@apollo/client/react';
import { FileSpreadsheet } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Pending } from '../../api/pending.tsx';
import { QueryFailure } from '../../api/query-failure.tsx';
import { useAttempt } from '../../api/use-attempt.ts';
import { useErrorText } from '../../api/use-error-text.ts';
import { Page, Section } from '../../shell/page.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Field, Input } from '../../ui/field.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { FileButton } from '../file-button.tsx';
import { useCourse } from '../use-course.ts';
import { IMPORT_ROSTER, PREVIEW_ROSTER } from './operations.ts';
import { PasswordLinks } from './password-links.tsx';
import styles from './people.module.css';
import { RosterTable } from './roster-table.tsx';

const CHANGES = ['CREATE', 'ENROL', 'MOVE'];

function Import({ courseId }: { courseId: string }) {
  const t = useTranslations('roster.import');
  const errorText = useErrorText();
  const attempt = useAttempt();
  const [file, setFile] = useState<{ name: string; base64: string }>();
  const [typed, setTyped] = useState('');
  const group = useSettled(typed);
  const variables = { courseId, file: file?.base64 ?? '', group: group.trim() || null };
  const preview = useQuery(PREVIEW_ROSTER, file ? { variables, fetchPolicy: 'no-cache' } : skipToken);
  const [enrol, { data, loading }] = useMutation(IMPORT_ROSTER, { fetchPolicy: 'no-cache' });
  const roster = data?.importRoster ?? preview.data?.previewRoster;
  const count = roster?.rows.filter(({ action }) => CHANGES.includes(action)).length ?? 0;
  if (data) {
    return (
      <>
        <Notice tone="success">{t('done', { count })}</Notice>
        <PasswordLinks rows={data.importRoster.rows} />
        <h2>{t('rows')}</h2>
        <RosterTable roster={data.importRoster} />
      </>
    );
  }

  const chooser = (
    <FileButton
      label={t(file ? 'another' : 'choose')}
      accept=".csv,.tsv,.txt,.xlsx"
      kilobytes={512}
      onFile={setFile}
    />
  );
  if (!file)
    return (
      <Card>
        <EmptyState icon={FileSpreadsheet} title={t('formats')} action={chooser}>
          {t('text')}
        </EmptyState>
      </Card>
    );
  const isReady = count > 0 && !preview.loading && !preview.error && group === typed;
  return (
    <>
      <div className={styles.tools}>
        <Field label={t('group')}>
          <Input autoComplete="off" value={typed} onChange={({ target }) => setTyped(target.value)} />
        </Field>
        <span className={styles.about} />
        {chooser}
        <Button
          variant="primary"
          busy={loading}
          disabled={!isReady}
          onClick={() => attempt(enrol({ variables }))}
        >
          {t('submit', { count })}
        </Button>
      </div>
      {preview.error ? (
        <Notice tone="danger">{errorText(preview.error)}</Notice>
      ) : roster && !preview.loading ? (
        <>
          <Notice>{t('preview', { name: file.name })}</Notice>
          <RosterTable roster={roster} />
        </>
      ) : (
        <Skeleton lines={5} />
      )}
    </>
  );
}

export function RosterPage() {
  const t = useTranslations();
  const { course, query } = useCourse();
  if (!course) return <Pending query={query} page />;
  if (course.role !== 'INSTRUCTOR') return <QueryFailure />;
  return (
    <Page>
      <Section
        main
        title={t('roster.import.title')}
        lead={course.name}
        back={{ href: `/courses/${course.id}/members`, label: t('courses.members.title') }}
      >
        <Import courseId={course.id} />
      </Section>
    </Page>
  );
}
