import { useQuery } from '@apollo/client/react';
import type { Answer, Step, Task } from '@sintez/coursework/worksheet';
import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { Pending } from '../api/pending.tsx';
import type { ReviewedWorkFragment, SheetVerdictFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import { Tabs } from '../ui/tabs.tsx';
import type { Address } from '../ui/use-query-string.ts';
import { WorksheetView } from '../worksheet/worksheet-view.tsx';
import { Contributions } from './contributions.tsx';
import { Defence } from './defence.tsx';
import type { Paper } from './paper.ts';
import { Replay } from './replay.tsx';
import styles from './review.module.css';
import { SOLUTION } from '../worksheet/operations.ts';

/** The step that the address names, if the work has it. */
export const stepIn = ({ query }: Address, work?: ReviewedWorkFragment | null) =>
  work?.steps.find(({ id }) => id === query.get('step'))?.id;

export function showStep(address: Address, step: string): void {
  const tab = address.query.get('tab');
  address.adjust({ step, tab: tab === 'solution' || tab === 'replay' ? tab : '' });
  scrollTo({ top: 0 });
}

function Solution({ work, step }: { work: ReviewedWorkFragment; step?: string }) {
  const t = useTranslations('grading');
  const query = useQuery(SOLUTION, { variables: { id: work.id }, fetchPolicy: 'no-cache' });
  const solution = query.data?.work?.solution;
  const answers = useMemo(
    () => Object.fromEntries(solution?.map((own) => [own.step, own as Answer]) ?? []),
    [solution],
  );
  if (!solution) return <Pending query={query} />;
  return (
    <>
      <p>{t('oneOfMany')}</p>
      <WorksheetView task={work.task as Task} answers={answers} verdicts={[]} step={step} />
    </>
  );
}

interface Props {
  work: ReviewedWorkFragment;
  paper: Paper;
  verdicts: SheetVerdictFragment[];
  teaches: boolean;
  /** Undefined for a live work. */
  submissionId?: string;
  address: Address;
  renderStepExtras?(step: Step): ReactNode;
}

/** A worksheet with its verdicts, and in other tabs what helps to judge it. */
export function WorkReview({
  work,
  paper,
  verdicts,
  teaches,
  submissionId,
  address,
  renderStepExtras,
}: Props) {
  const t = useTranslations('grading');
  const step = stepIn(address, work);
  const panels = {
    answers: (
      <WorksheetView
        task={work.task as Task}
        {...paper}
        verdicts={verdicts}
        step={step}
        renderStepExtras={renderStepExtras}
      />
    ),
    solution: teaches && <Solution work={work} step={step} />,
    team: work.members.length > 1 && <Contributions work={work} />,
    replay: teaches && <Replay work={work} step={step} />,
    defence: teaches && submissionId && <Defence submissionId={submissionId} />,
  };
  const tabs = (Object.keys(panels) as (keyof typeof panels)[]).filter((name) => panels[name]);
  const tab = tabs.find((name) => name === address.query.get('tab')) ?? 'answers';
  if (tabs.length === 1) return <Card>{panels.answers}</Card>;
  return (
    <Card>
      <Tabs
        label={t('part')}
        value={tab}
        onChange={(name) => address.adjust({ tab: name === 'answers' ? '' : name })}
        tabs={tabs.map((value) => ({ value, label: t(`tab.${value}`) }))}
      >
        <div className={styles.panel}>{panels[tab]}</div>
      </Tabs>
    </Card>
  );
}
