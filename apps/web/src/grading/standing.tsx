import { AlarmClock, Check, Hourglass, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { StandingFragment } from '../generated/graphql.ts';
import { Badge } from '../ui/badge.tsx';
import layout from '../ui/layout.module.css';

export const isReviewed = (grades: { reason: string }[]) =>
  grades.some(({ reason }) => reason === 'SCORED' || reason === 'OVERRIDDEN');

interface Props {
  submission?: Pick<StandingFragment, 'grade' | 'late' | 'reworkUntil'> | null;
  /** Its mark is the checker's, and nobody has looked at it. */
  waiting?: boolean;
}

/** Where a piece of work stands: not handed in, waiting, or marked. */
export function Standing({ submission, waiting }: Props) {
  const t = useTranslations('grading');
  if (!submission) return <span className={layout.muted}>{t('missing')}</span>;
  const { grade, late, reworkUntil } = submission;
  return (
    <span className={layout.wrap}>
      {grade?.score != null ? (
        <Badge tone={waiting ? 'warning' : 'success'} icon={waiting ? undefined : Check}>
          {waiting && <Hourglass size={12} role="img" aria-label={t('submitted')} />}
          {t('score', { score: grade.score, max: grade.maxScore })}
        </Badge>
      ) : reworkUntil ? null : (
        <Badge tone="warning" icon={Hourglass}>
          {t('submitted')}
        </Badge>
      )}
      {reworkUntil && (
        <Badge tone="accent" icon={Undo2}>
          {t('returned')}
        </Badge>
      )}
      {late && (
        <Badge tone="danger" icon={AlarmClock}>
          {t('late')}
        </Badge>
      )}
    </span>
  );
}
