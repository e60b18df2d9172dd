import { History, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Progress } from '../../ui/progress.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import type { Working } from '../function/analysis/analyse.ts';
import { FoundCircuit } from './found-circuit.tsx';
import { PHASES, type Phase } from './phase.ts';
import styles from './synthesis.module.css';
import { isUnderWay, useSynthesis, type SynthesisOptions } from './use-synthesis.ts';

export function SynthesisPanel({ forms, ...options }: SynthesisOptions & { forms: Working['forms'] }) {
  const t = useTranslations('synthesis');
  const { canEdit, settled } = options;
  const { current, found, phase, automatic, failure, setPhase, start, cancel } = useSynthesis(options);
  const status = current?.status;
  const searching = isUnderWay(current);
  const outdated = found && found.id !== current?.id;
  const ended = Boolean(failure) || status === 'CANCELLED' || status === 'FAILED';
  const activity = t(status === 'QUEUED' ? 'queued' : 'running');

  return (
    <section className={styles.panel} aria-label={t('title')} data-synthesis={status ?? 'NONE'}>
      <header>
        <h3>{t('title')}</h3>
        {canEdit ? (
          <Segmented<Phase>
            label={t('phase.label')}
            value={phase}
            onChange={setPhase}
            options={PHASES.map((value) => ({ value, label: t(`phase.${value}`) }))}
          />
        ) : (
          found && <Badge>{t(`phase.${phase}`)}</Badge>
        )}
      </header>
      {failure && <Notice tone="danger">{failure}</Notice>}
      {searching ? (
        <div className={styles.activity}>
          <span>{found && !outdated ? t('soFar') : activity}</span>
          <Progress value={current?.progress ?? 0} label={activity} />
          {canEdit && (
            <Button size="sm" onClick={cancel}>
              {t('cancel')}
            </Button>
          )}
        </div>
      ) : (
        status !== 'DONE' && (
          <div className={styles.activity}>
            {outdated && (
              <Badge tone="warning" icon={History}>
                {t('outdated')}
              </Badge>
            )}
            {status === 'CANCELLED' && <span>{t('stopped')}</span>}
            {!ended && !outdated && (
              <span>{t(!canEdit ? 'viewer' : automatic ? 'automatic' : 'manual')}</span>
            )}
            {canEdit && (ended || !automatic) && (
              <Button size="sm" variant="primary" icon={Sparkles} disabled={!settled} onClick={start}>
                {t(ended ? 'again' : 'start')}
              </Button>
            )}
          </div>
        )
      )}
      {found && (
        <FoundCircuit
          found={found}
          outdated={Boolean(outdated)}
          forms={outdated ? undefined : forms?.[phase]}
        />
      )}
    </section>
  );
}
