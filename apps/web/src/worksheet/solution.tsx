import { useQuery } from '@apollo/client/react';
import type { Answer, Step, Task } from '@sintez/coursework/worksheet';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Pending } from '../api/pending.tsx';
import layout from '../ui/layout.module.css';
import { SOLUTION } from './operations.ts';
import { NO_CIRCUITS } from './sheet.ts';
import { AnswerView } from './step-view.tsx';
import styles from './worksheet.module.css';

interface Props {
  workId: string;
  task: Task;
  step: Step;
}

function RightAnswer({ workId, task, step }: Props) {
  const query = useQuery(SOLUTION, { variables: { id: workId } });
  const solution = query.data?.work?.solution;
  if (!solution) return <Pending query={query} />;
  const answers = Object.fromEntries(solution.map((own) => [own.step, own as Answer]));
  return <AnswerView step={step} attempt={{ task, answers, library: NO_CIRCUITS }} />;
}

/** The server's answer to a step, fetched only when it is asked for. */
export function Solution(props: Props) {
  const t = useTranslations('worksheet');
  const [open, setOpen] = useState(false);
  return (
    <details className={styles.solution} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t('solution')}</summary>
      <div className={layout.stack}>{open && <RightAnswer {...props} />}</div>
    </details>
  );
}
