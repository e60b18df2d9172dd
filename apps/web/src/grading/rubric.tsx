import { CREDIT, type Status } from '@sintez/coursework/worksheet';
import { Gavel, ListChecks, MessageSquare } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReviewedAssignmentFragment, SheetVerdictFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import layout from '../ui/layout.module.css';
import { StatusIcon } from '../worksheet/status.tsx';
import styles from './review.module.css';
import { useHotkeys } from './use-hotkeys.ts';

interface Props {
  rubric: ReviewedAssignmentFragment['worksheet'];
  steps: { id: string; title: string }[];
  verdicts: SheetVerdictFragment[];
  /** The steps on which an instructor overruled the checker, and those with comments. */
  ruled?: string[];
  commented?: string[];
  step?: string;
  /** An empty id stands for the whole work. */
  onStep(step: string): void;
}

/** The steps, each with its verdict and the points that it earns. */
export function Rubric({ rubric, steps, verdicts, ruled, commented, step, onStep }: Props) {
  const t = useTranslations('grading');
  const format = useFormatter();
  const statusOf = (id: string) => verdicts.find((own) => own.step === id)?.status ?? 'EMPTY';
  const creditOf = (id: string) => CREDIT[statusOf(id).toLowerCase() as Status] ?? 0;
  const at = steps.findIndex(({ id }) => id === step);
  const to = (goal?: { id: string }) => goal && (() => onStep(goal.id));
  useHotkeys({
    KeyN: to(steps[at + 1]),
    KeyP: at >= 0 && to(steps[at - 1] ?? { id: '' }),
    KeyF: to([...steps.slice(at + 1), ...steps].find(({ id }) => creditOf(id) < 1)),
  });
  const entry = (id: string) => ({
    type: 'button' as const,
    className: styles.step,
    'aria-current': id === (step ?? '') ? ('step' as const) : undefined,
    onClick: () => onStep(id),
  });

  return (
    <Card role="navigation" aria-label={t('rubric')} className={styles.rubric}>
      <button {...entry('')}>
        <ListChecks size={16} />
        <b>{t('wholeWork')}</b>
      </button>
      {steps.map(({ id, title }) => {
        const weight = rubric?.steps.find((own) => own.id === id)?.weight ?? 0;
        return (
          <button key={id} {...entry(id)}>
            <StatusIcon status={statusOf(id)} />
            <span className={layout.grow}>{title}</span>
            {ruled?.includes(id) && <Gavel size={13} role="img" aria-label={t('ruled')} />}
            {commented?.includes(id) && <MessageSquare size={13} role="img" aria-label={t('commented')} />}
            <small>
              {format.number(weight * creditOf(id))}/{format.number(weight)}
            </small>
          </button>
        );
      })}
      {rubric && rubric.tiers.length > 0 && (
        <div className={styles.tiers}>
          {rubric.tiers.map(({ mark, steps: listed }) => {
            const needed = listed.filter((id) => steps.some((own) => own.id === id));
            const right = needed.filter((id) => creditOf(id) === 1).length;
            return <span key={mark}>{t('tier', { mark, right, needed: needed.length })}</span>;
          })}
        </div>
      )}
    </Card>
  );
}
