'use client';

import { useQuery, useSubscription } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useParams } from 'next/navigation';
import { Pending } from '../api/pending.tsx';
import { Section } from '../shell/page.tsx';
import { ButtonLink } from '../ui/button.tsx';
import { Moment } from '../ui/moment.tsx';
import { Notice } from '../ui/notice.tsx';
import { Comments } from './comments.tsx';
import { History } from './history.tsx';
import { Mark } from './mark.tsx';
import { SUBMISSION, SUBMISSION_CHANGED } from './operations.ts';
import { ReviewQueue } from './review-queue.tsx';
import styles from './review.module.css';
import { SubmittedWork } from './submitted-work.tsx';

export function ReviewPage() {
  const t = useTranslations('grading');
  const variables = { id: useParams<{ submissionId: string }>().submissionId };
  const query = useQuery(SUBMISSION, {
    variables,
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  const submission = query.data?.submission;
  useSubscription(SUBMISSION_CHANGED, { variables, skip: !submission });
  if (!submission) return <Pending query={query} page />;

  const { id, assignment, authors, project } = submission;
  const [latest] = submission.attempts;
  const { course } = assignment;
  const teaches = course.role === 'INSTRUCTOR';
  const names = authors.map(({ name }) => name).join(', ');
  return (
    <div key={id} className={styles.page}>
      <Section
        main
        title={teaches ? names : assignment.title}
        back={{ href: `/courses/${course.id}`, label: course.name }}
        lead={
          <>
            {teaches ? assignment.title : names} · {submission.projectName} ·{' '}
            {t('attempt', { number: submission.attempt })} · <Moment at={submission.submittedAt} />
          </>
        }
        actions={
          <>
            {project && <ButtonLink href={`/projects/${project.id}`}>{t('liveProject')}</ButtonLink>}
            {teaches && <ReviewQueue submission={submission} />}
          </>
        }
      >
        {latest && latest.id !== id && (
          <Notice tone="warning">
            {t.rich('newer', { link: (text) => <Link href={`/submissions/${latest.id}`}>{text}</Link> })}
          </Notice>
        )}
      </Section>
      <div className={styles.columns}>
        <SubmittedWork documents={submission.documents} />
        <div className={styles.feedback}>
          <Mark submission={submission} editable={teaches} />
          <Comments submission={submission} />
          <History submission={submission} />
        </div>
      </div>
    </div>
  );
}
