import { useApolloClient } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { Button } from '../../ui/button.tsx';
import { Progress } from '../../ui/progress.tsx';
import { CANCEL_JOB, type Job } from './job.ts';
import styles from './jobs.module.css';

interface Props {
  job: Job;
  /** What the job does once it has left the queue. */
  activity: string;
  canCancel: boolean;
}

export function JobProgress({ job: { id, status, progress }, activity, canCancel }: Props) {
  const t = useTranslations('workspace.job');
  const client = useApolloClient();
  const attempt = useAttempt();
  const label = status === 'QUEUED' ? t('queued') : activity;
  return (
    <div className={styles.activity}>
      <span>{label}</span>
      <Progress value={progress} label={label} />
      {canCancel && (
        <Button size="sm" onClick={() => attempt(client.mutate({ mutation: CANCEL_JOB, variables: { id } }))}>
          {t('stop')}
        </Button>
      )}
    </div>
  );
}
