import { Award, History, ShieldCheck, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { JobProgress } from '../jobs/job-progress.tsx';
import { isUnderWay } from '../jobs/job.ts';
import jobs from '../jobs/jobs.module.css';
import type { Found } from './use-found.ts';
import type { Subject, Synthesis } from './use-synthesis.ts';

interface Props {
  subject: Subject;
  synthesis: Synthesis;
  found?: Found;
  outdated: boolean;
  /** Of the textbook's circuit for the same function and target. */
  textbookCost?: number;
}

/** One line on the search: how far it is, what it has shown, or how to start it. */
export function SearchStatus({ subject, synthesis, found, outdated, textbookCost }: Props) {
  const t = useTranslations('synthesis');
  const { canEdit, settled } = subject;
  const { current, automatic, failure, start } = synthesis;
  const fresh = outdated ? undefined : found;
  if (current && isUnderWay(current))
    return <JobProgress job={current} activity={t(fresh ? 'soFar' : 'running')} canCancel={canEdit} />;

  const ended = Boolean(failure) || (current !== undefined && current.status !== 'DONE');
  const percent = fresh && textbookCost ? 1 - fresh.circuit.cost / textbookCost : 0;
  return (
    <>
      {failure && <Notice tone="danger">{failure}</Notice>}
      <div className={jobs.activity}>
        {fresh && (
          <Badge tone="success" icon={ShieldCheck}>
            {t('verified')}
          </Badge>
        )}
        {fresh?.proven && (
          <Badge tone="accent" icon={Award}>
            {t('proven')}
          </Badge>
        )}
        {percent >= 0.01 && <Badge tone="accent">{t('saving', { percent })}</Badge>}
        {outdated && (
          <Badge tone="warning" icon={History}>
            {t('outdated')}
          </Badge>
        )}
        {current?.status === 'CANCELLED' && <span>{t('stopped')}</span>}
        {!ended && !found && <span>{t(!canEdit ? 'viewer' : automatic ? 'automatic' : 'manual')}</span>}
        {canEdit && (ended || (!automatic && !current)) && (
          <Button size="sm" variant="primary" icon={Sparkles} disabled={!settled} onClick={start}>
            {t(ended ? 'again' : 'start')}
          </Button>
        )}
      </div>
    </>
  );
}
