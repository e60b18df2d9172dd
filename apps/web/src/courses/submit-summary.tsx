import { useTranslations } from 'next-intl';
import { graphql } from '../generated/gql.ts';
import type { WorkToSubmitFragment } from '../generated/graphql.ts';
import layout from '../ui/layout.module.css';
import { Notice } from '../ui/notice.tsx';
import { Deadline } from './deadline.tsx';

graphql(`
  fragment WorkToSubmit on Work {
    id
    title
    assignment {
      id
      title
      latePenalty
    }
    terms {
      dueAt
      attemptsLeft
      open
    }
    verdicts {
      status
    }
    submissions {
      id
    }
  }
`);

interface TermsProps {
  terms: WorkToSubmitFragment['terms'];
  again: boolean;
  penalty?: number;
}

/** What handing in now would mean. */
export function SubmitTerms({ terms: { dueAt, attemptsLeft, open }, again, penalty }: TermsProps) {
  const t = useTranslations('courses');
  if (!open)
    return <Notice tone="danger">{t(attemptsLeft === 0 ? 'submit.noAttempts' : 'submit.closed')}</Notice>;
  return (
    <>
      <p className={layout.muted}>
        <Deadline at={dueAt} />
        {attemptsLeft != null && ` · ${t('student.attemptsLeft', { count: attemptsLeft })}`}
      </p>
      {attemptsLeft === 1 ? (
        <Notice tone="warning">{t('submit.last')}</Notice>
      ) : (
        again && <Notice>{t('submit.again')}</Notice>
      )}
      {dueAt && new Date(dueAt) < new Date() && (
        <Notice tone="warning">
          {t('submit.late')} {penalty ? t('submit.penalty', { penalty }) : ''}
        </Notice>
      )}
    </>
  );
}

export function WorkSummary({ work }: { work: WorkToSubmitFragment }) {
  const t = useTranslations('courses.submit');
  const { assignment, terms, verdicts } = work;
  const gaps = (['EMPTY', 'UNFINISHED', 'UNREADABLE'] as const)
    .map((status) => ({ status, count: verdicts.filter((verdict) => verdict.status === status).length }))
    .filter(({ count }) => count);
  return (
    <>
      <h3 className={layout.typed}>
        {assignment.title} · {work.title}
      </h3>
      <SubmitTerms terms={terms} again={work.submissions.length > 0} penalty={assignment.latePenalty} />
      {terms.open && (
        <Notice tone={gaps.length ? 'warning' : 'success'}>
          {gaps
            .map(({ status, count }) => t(`steps.${status}`, { count, total: verdicts.length }))
            .join(' ') || t('allAnswered')}
        </Notice>
      )}
    </>
  );
}
