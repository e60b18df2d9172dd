import { Award, History, ShieldCheck, Sparkles } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useErrorText } from '../../api/use-error-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import { JobProgress } from '../jobs/job-progress.tsx';
import { isUnderWay, type Job } from '../jobs/job.ts';
import styles from './large.module.css';
import { useIsOutdated, type Subject } from './subject.ts';

interface Figure {
  label: string;
  value: number;
  /** Of the document itself, to compare with. */
  before?: number;
}

export function Figures({ figures }: { figures: Figure[] }) {
  const t = useTranslations('large');
  const format = useFormatter();
  return (
    <dl className={styles.figures}>
      {figures.map(({ label, value, before }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <strong>{format.number(value)}</strong>
            {before !== undefined && <small> {t('before', { before })}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  title: string;
  hint: string;
  subject: Subject;
  controls: ReactNode;
  /** The words on the button. */
  action: string;
  /** Absent while the controls ask for what cannot be. */
  start?(): Promise<unknown>;
  job?: (Job & { error?: string | null; proven: boolean }) | null;
  /** Of the subscription. */
  error?: unknown;
  /** Absent until the job has found something. */
  found?: { caption: string; figures: Figure[]; remark?: string | false; tools: ReactNode } | null;
}

/** One kind of search: its settings, its progress, and the team's latest result. */
export function SearchCard({ title, hint, subject, controls, action, start, job, error, found }: Props) {
  const t = useTranslations('large');
  const synthesis = useTranslations('synthesis');
  const errorText = useErrorText();
  const [refused, setRefused] = useState<{ revision: unknown; reason: unknown }>();
  const refusal = refused?.revision === subject.revision ? refused?.reason : undefined;
  const [busy, setBusy] = useState(false);
  const outdated = useIsOutdated(subject, job?.id);
  const failure = error || refusal ? errorText(error ?? refusal) : job?.error;
  const running = job && isUnderWay(job);

  function begin(): void {
    setRefused(undefined);
    setBusy(true);
    void start?.()
      .catch((reason) => setRefused({ revision: subject.revision, reason }))
      .finally(() => setBusy(false));
  }

  return (
    <section className={styles.card} aria-label={title} data-search={job?.status ?? 'NONE'}>
      <header>
        <h3>{title}</h3>
        <p className={layout.muted}>{subject.canEdit ? hint : t('viewer')}</p>
      </header>
      {subject.canEdit && controls}
      {running && <JobProgress job={job} activity={synthesis('running')} canCancel={subject.canEdit} />}
      {!running && subject.canEdit && (
        <div>
          <Button
            size="sm"
            variant="primary"
            icon={Sparkles}
            busy={busy}
            disabled={!start || !subject.settled}
            onClick={begin}
          >
            {action}
          </Button>
        </div>
      )}
      {failure && <Notice tone="danger">{failure}</Notice>}
      {job?.status === 'CANCELLED' && <p className={layout.muted}>{synthesis('stopped')}</p>}
      {found && (
        <div className={styles.found}>
          <div className={layout.wrap}>
            <span className={layout.muted}>{found.caption}</span>
            <Badge tone="success" icon={ShieldCheck}>
              {t('verified')}
            </Badge>
            {job?.proven && (
              <Badge tone="accent" icon={Award}>
                {t('proven')}
              </Badge>
            )}
            {outdated && (
              <Badge tone="warning" icon={History}>
                {t('outdated')}
              </Badge>
            )}
          </div>
          <Figures
            figures={found.figures.map((figure) => (outdated ? { ...figure, before: undefined } : figure))}
          />
          {found.remark && !outdated && <p className={layout.muted}>{found.remark}</p>}
          <div className={layout.wrap}>{found.tools}</div>
        </div>
      )}
    </section>
  );
}
