import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Localized } from '../../derivation/localized.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Progress } from '../../ui/progress.tsx';
import jobs from '../jobs/jobs.module.css';
import type { Search } from './use-search.ts';

interface Props {
  search: Search<unknown>;
  /** The button that starts it. Absent if there is nothing more to find. */
  action?: string;
  activity: string;
  children?: ReactNode;
}

/** One line on a search: how far it is, or how it ended and how to start it. */
export function SearchLine({
  search: { progress, refusal, failed, start, stop },
  action,
  activity,
  children,
}: Props) {
  const t = useTranslations();
  if (progress !== undefined)
    return (
      <div className={jobs.activity}>
        <span>{activity}</span>
        <Progress value={progress} label={activity} />
        <Button size="sm" onClick={stop}>
          {t('workspace.job.stop')}
        </Button>
      </div>
    );
  return (
    <>
      {(refusal || failed) && (
        <Notice tone="danger">
          <Localized content={refusal ?? t('control.failed')} />
        </Notice>
      )}
      <div className={jobs.activity}>
        {action && (
          <Button size="sm" variant="primary" icon={Sparkles} disabled={!start} onClick={start}>
            {action}
          </Button>
        )}
        {children}
      </div>
    </>
  );
}
