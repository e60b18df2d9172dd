import { useQuery, useSubscription } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { SheetStandingQuery } from '../generated/graphql.ts';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { Notice } from '../ui/notice.tsx';
import { useProject } from '../workspace/frame/project.ts';
import { STANDING, SUBMISSION_CHANGED, TERMS_CHANGED } from './operations.ts';
import styles from './worksheet.module.css';

export type Standing = NonNullable<SheetStandingQuery['work']>;

/** The terms of a work, and what has been handed in. */
export function useStanding(id: string) {
  const query = useQuery(STANDING, {
    variables: { id },
    fetchPolicy: 'cache-and-network',
  });
  const latest = query.data?.work?.submissions[0]?.id;
  // A failure shows in the query.
  const onData = () => void query.refetch().catch(() => {});
  useSubscription(TERMS_CHANGED, { variables: { id: useProject().id }, onData });
  useSubscription(SUBMISSION_CHANGED, { variables: { id: latest ?? '' }, skip: !latest, onData });
  return query;
}

const isOverdue = ({ dueAt }: Standing['terms']) => Boolean(dueAt && new Date(dueAt) < new Date());

export function ClosedNotice({ terms }: Pick<Standing, 'terms'>) {
  const t = useTranslations('worksheet.closed');
  return (
    <Notice tone="warning">
      {t(terms.attemptsLeft === 0 ? 'attempts' : isOverdue(terms) ? 'deadline' : 'early')}
    </Notice>
  );
}

export function Terms({ standing: { assignment, terms, submissions } }: { standing: Standing }) {
  const t = useTranslations('worksheet.terms');
  const [latest] = submissions;
  const facts = {
    assignment: <Link href={`/courses/${assignment.course.id}`}>{assignment.title}</Link>,
    due: terms.dueAt ? <Moment at={terms.dueAt} /> : t('noDeadline'),
    attempts: terms.attemptsLeft ?? t('unlimited'),
    submitted: latest && (
      <Link href={`/submissions/${latest.id}`}>
        <Moment at={latest.submittedAt} />
      </Link>
    ),
  };
  return (
    <dl className={styles.terms}>
      {(Object.keys(facts) as (keyof typeof facts)[]).map(
        (key) =>
          facts[key] !== undefined && (
            <div key={key}>
              <dt>{t(key)}</dt>
              <dd>{facts[key]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** Those of the latest submission. */
export const commentsOn = ({ submissions: [latest] }: Standing, step: string) =>
  latest?.comments.filter((comment) => comment.step === step) ?? [];

export function StepComments({ standing, step }: { standing: Standing; step: string }) {
  const t = useTranslations('worksheet');
  return commentsOn(standing, step).map(({ id, author, body, createdAt }) => (
    <article key={id} className={styles.comment}>
      <p className={layout.muted}>
        {t('comment', { name: author.name, attempt: standing.submissions[0]!.attempt })} ·{' '}
        <Moment at={createdAt} />
      </p>
      <p className={layout.typed}>{body}</p>
    </article>
  ));
}
