import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Button } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { Notice } from '../ui/notice.tsx';
import { GradeChange } from './history.tsx';
import type { Grading } from './use-grading.ts';

export function ReviewNotices({ submission, grading }: { submission: ReviewFragment; grading?: Grading }) {
  const t = useTranslations('grading');
  const { attempts, reworkUntil } = submission;
  const newer = attempts.find((attempt) => attempt.attempt > submission.attempt);
  return (
    <>
      {newer ? (
        <Notice tone="warning">
          {t.rich('newer', { link: (text) => <Link href={`/submissions/${newer.id}`}>{text}</Link> })}
        </Notice>
      ) : (
        reworkUntil && (
          <Notice>{t.rich('returnedUntil', { moment: () => <Moment at={reworkUntil} /> })}</Notice>
        )
      )}
      {grading?.unseen && (
        <Notice tone="warning">
          <div className={layout.wrap}>
            <span>
              <b>{t('cameBetween', { name: grading.unseen.grader!.name })}</b>{' '}
              <GradeChange submission={submission} grade={grading.unseen} />
            </span>
            <Button size="sm" onClick={grading.acknowledge}>
              {t('seen')}
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}
