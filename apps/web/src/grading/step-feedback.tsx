import clsx from 'clsx';
import { Gavel } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../api/use-attempt.ts';
import type { ReviewFragment, StepStatus } from '../generated/graphql.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';
import { KeyHint } from './keys.tsx';
import styles from './review.module.css';
import type { Grading } from './use-grading.ts';
import { useHotkeys } from './use-hotkeys.ts';

const RULINGS = ['CORRECT', 'PARTIAL', 'WRONG'] as const;

interface Props {
  submission: ReviewFragment;
  step: string;
  grading?: Grading;
  /** It is the one step on screen, so the digit keys are its own. */
  alone: boolean;
}

/** What people have said of one step, and an instructor's means to overrule its verdict. */
export function StepFeedback({ submission: { grades, comments, costs }, step, grading, alone }: Props) {
  const t = useTranslations('grading');
  const statusName = useTranslations('worksheet.status');
  const attempt = useAttempt();
  const ruling = grades[0]?.overrides.find((own) => own.step === step)?.status;
  const circuit = costs.find((own) => own.step === step);
  const pinned = comments.filter((comment) => comment.step === step);
  const rule = (status: StepStatus | null) => grading && (() => attempt(grading.rule(step, status)));
  useHotkeys(
    alone
      ? { Digit1: rule('CORRECT'), Digit2: rule('PARTIAL'), Digit3: rule('WRONG'), Digit0: rule(null) }
      : {},
  );
  if (!grading && !ruling && !pinned.length) return null;

  return (
    <div className={clsx(styles.extras, alone && styles.leading)}>
      {circuit?.best != null && <p>{t('costAgainstBest', { cost: circuit.cost, best: circuit.best })}</p>}
      <div className={layout.wrap}>
        {grading &&
          RULINGS.map((status, at) => (
            <Button
              key={status}
              size="sm"
              variant={status === ruling ? 'primary' : 'secondary'}
              aria-pressed={status === ruling}
              onClick={rule(status)}
            >
              {t(`rule.${status}`)} {alone && <KeyHint>{`${at + 1}`}</KeyHint>}
            </Button>
          ))}
        {grading && ruling && (
          <Button size="sm" variant="ghost" onClick={rule(null)}>
            {t('rule.undo')} {alone && <KeyHint>0</KeyHint>}
          </Button>
        )}
        {ruling && (
          <Badge tone="accent" icon={Gavel}>
            {t('ruled')}: {statusName(ruling)}
          </Badge>
        )}
      </div>
      {pinned.map(({ id, author, body }) => (
        <blockquote key={id} className={styles.remark}>
          <b>{author.name}:</b> {body}
        </blockquote>
      ))}
    </div>
  );
}
