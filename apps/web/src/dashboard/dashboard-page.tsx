'use client';

import { useQuery } from '@apollo/client/react';
import { SearchX, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useParams } from 'next/navigation';
import { useState } from 'react';
import { Pending } from '../api/pending.tsx';
import { useErrorText } from '../api/use-error-text.ts';
import { assignmentPath } from '../courses/paths.ts';
import type { AssignmentDashboardQuery } from '../generated/graphql.ts';
import { useQueueReset } from '../grading/review-queue.tsx';
import review from '../grading/review.module.css';
import { Section } from '../shell/page.tsx';
import { Card } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Moment } from '../ui/moment.tsx';
import { Notice } from '../ui/notice.tsx';
import { useQueryString } from '../ui/use-query-string.ts';
import { useSettled } from '../ui/use-settled.ts';
import { Actions } from './actions.tsx';
import { filterIn } from './addresses.ts';
import { Costs } from './costs.tsx';
import styles from './dashboard.module.css';
import { Filters } from './filters.tsx';
import { Grid } from './grid.tsx';
import { DASHBOARD } from './operations.ts';
import { Marks, Mistakes } from './summary.tsx';
import { useCourseRefresh } from './use-course-refresh.ts';

export function DashboardPage() {
  const t = useTranslations('dashboard');
  const errorText = useErrorText();
  const address = useQueryString();
  const filter = filterIn(address.query);
  const { assignmentId: id } = useParams<{ assignmentId: string }>();
  // Nothing else reads these rows, and normalising hundreds of them at each refresh would be the slowest part.
  const query = useQuery(DASHBOARD, {
    variables: { id, ...filter, name: useSettled(filter.name, 250) },
    fetchPolicy: 'no-cache',
    notifyOnNetworkStatusChange: false,
  });
  const [last, keep] = useState<AssignmentDashboardQuery>();
  if (query.data && query.data !== last) keep(query.data);
  const assignment = last?.assignment;
  const dashboard = assignment?.dashboard;
  useCourseRefresh(
    dashboard ? assignment.course.id : undefined,
    () => query.refetch(),
    dashboard?.rows.length,
  );
  useQueueReset(id);
  if (!dashboard) return <Pending query={query} page />;

  const { course, dueAt } = assignment;
  const { rows, marks, mistakes } = dashboard;
  const steps = assignment.worksheet?.steps ?? [];
  const isFiltered = Object.values(filter).some(Boolean);
  const count = (...stages: string[]) => rows.filter(({ stage }) => stages.includes(stage)).length;
  return (
    <div className={review.page}>
      <Section
        main
        title={assignment.title}
        back={{ href: `/courses/${course.id}`, label: course.name }}
        lead={
          <>
            {t('counts', {
              students: rows.length,
              submitted: count('SUBMITTED', 'GRADED', 'RETURNED'),
              waiting: count('SUBMITTED'),
            })}
            {dueAt && <> · {t.rich('due', { moment: () => <Moment at={dueAt} /> })}</>}
            {' · '}
            <Link href={`${assignmentPath(course.id, id)}/edit`}>{t('settings')}</Link>
          </>
        }
        actions={
          <Actions assignment={assignment} rows={rows} filter={filter} onChanged={() => query.refetch()} />
        }
      >
        {query.error && <Notice tone="warning">{t('stale', { cause: errorText(query.error) })}</Notice>}
      </Section>
      <div className={styles.summary}>
        <Marks marks={marks} rows={rows} />
        {steps.length > 0 && (
          <Mistakes
            mistakes={mistakes}
            chosen={filter.mistake}
            onChoose={(mistake) => address.adjust({ mistake })}
          />
        )}
        <Costs rows={rows} steps={steps} filter={filter} />
      </div>
      <Filters filter={filter} groups={course.groups} mistakes={mistakes} onChange={address.adjust} />
      {rows.length ? (
        <Grid rows={rows} steps={steps} filter={filter} />
      ) : (
        <Card>
          <EmptyState icon={isFiltered ? SearchX : Users} title={t(isFiltered ? 'noMatch' : 'noStudents')}>
            {t(isFiltered ? 'noMatchText' : 'noStudentsText')}
          </EmptyState>
        </Card>
      )}
    </div>
  );
}
