import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import { Moment } from '../ui/moment.tsx';
import styles from './review.module.css';

/** The team's attempts and this one's grades, newest first. */
export function History({ submission }: { submission: ReviewFragment }) {
  const t = useTranslations('grading');
  const events = [
    ...submission.attempts.map(({ id, attempt, late, submittedAt }) => ({
      id,
      at: submittedAt,
      text: (
        <>
          <Link href={`/submissions/${id}`} aria-current={id === submission.id ? 'page' : undefined}>
            {t('attempt', { number: attempt })}
          </Link>
          {late && ` · ${t('late')}`}
        </>
      ),
    })),
    ...submission.grades.map(({ id, score, maxScore, grader, createdAt }) => ({
      id,
      at: createdAt,
      text: `${t('score', { score, max: maxScore })} · ${grader.name}`,
    })),
  ].sort((a, b) => b.at.localeCompare(a.at));
  return (
    <Card>
      <h2>{t('history')}</h2>
      <ol className={styles.list}>
        {events.map(({ id, at, text }) => (
          <li key={id} className={styles.event}>
            <span>{text}</span>
            <Moment at={at} />
          </li>
        ))}
      </ol>
    </Card>
  );
}
