import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import styles from './review.module.css';

type Grade = ReviewFragment['grades'][number];

/** What one grade changed, in words. */
export function GradeChange({
  submission: { grades, work },
  grade,
}: {
  submission: ReviewFragment;
  grade: Grade;
}) {
  const t = useTranslations('grading');
  const statusName = useTranslations('worksheet.status');
  const { reason, manual, score, maxScore, reworkUntil } = grade;
  const earlier = grades[grades.indexOf(grade) + 1];
  const rulingOn = (step: string, of?: Grade) => of?.overrides.find((own) => own.step === step)?.status;
  const rulings = work?.steps.flatMap(({ id, title }) => {
    const now = rulingOn(id, grade);
    return now === rulingOn(id, earlier) ? [] : `${title}: ${now ? statusName(now) : t('byChecker')}`;
  });
  if (reason === 'RETURNED') return t.rich('returnedUntil', { moment: () => <Moment at={reworkUntil!} /> });
  const what = rulings?.join('; ') || t(`reason.${reason === 'SCORED' && !manual ? 'ACCEPTED' : reason}`);
  return score == null ? what : `${what} · ${t('score', { score, max: maxScore })}`;
}

/** The team's attempts and each change of this one's grade, newest first. */
export function History({ submission }: { submission: ReviewFragment }) {
  const t = useTranslations('grading');
  const events = [
    ...submission.grades.map((grade) => ({
      id: grade.id,
      at: grade.createdAt,
      who: grade.grader?.name,
      text: <GradeChange submission={submission} grade={grade} />,
    })),
    ...submission.attempts.map(({ id, attempt, late, submittedAt }) => ({
      id,
      at: submittedAt,
      who: undefined,
      text: (
        <>
          <Link href={`/submissions/${id}`} aria-current={id === submission.id ? 'page' : undefined}>
            {t('attempt', { number: attempt })}
          </Link>
          {late && ` · ${t('late')}`}
        </>
      ),
    })),
  ].sort((a, b) => b.at.localeCompare(a.at));
  return (
    <Card role="group" aria-label={t('history')}>
      <h2>{t('history')}</h2>
      <ol className={styles.list}>
        {events.map(({ id, at, who, text }) => (
          <li key={id} className={styles.event}>
            <span>{text}</span>
            <span className={layout.muted}>
              <Moment at={at} />
              {who && ` · ${who}`}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
