import type { PlaSize } from '@sintez/core/formats';
import { useTranslations } from 'next-intl';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { useProject } from '../frame/project.ts';
import type { Analysis } from '../function/analysis/use-analysis.ts';
import { CircuitCard } from './circuit-card.tsx';
import { CoverCard } from './cover-card.tsx';
import styles from './large.module.css';
import { Figures } from './search-card.tsx';
import type { Subject } from './subject.ts';

const FIGURES: (keyof PlaSize)[] = ['inputs', 'outputs', 'cubes', 'literals'];

/** What stands in place of a derivation. */
export function PlaSummary({ analysis: { status, reading } }: { analysis: Analysis }) {
  const t = useTranslations('large');
  const shared = useTranslations('function');
  const size = reading?.pla;
  if (status === 'failed') return <Notice tone="danger">{shared('failed')}</Notice>;
  if (!size)
    return status === 'stale' ? <Notice tone="warning">{t('unreadable')}</Notice> : <Skeleton lines={3} />;
  return (
    <section className={styles.card} aria-label={t('summary')}>
      <header>
        <h3>{t('summary')}</h3>
        <p className={layout.muted}>{t('summaryHint')}</p>
      </header>
      <Figures figures={FIGURES.map((name) => ({ label: t(name), value: size[name] }))} />
    </section>
  );
}

export function PlaResults({ subject, analysis }: { subject: Subject; analysis: Analysis }) {
  const t = useTranslations('workspace');
  const { solverOpen } = useProject();
  if (!solverOpen) return <Notice tone="neutral">{t('solverClosed')}</Notice>;
  return (
    <div className={layout.stack}>
      <PlaSummary analysis={analysis} />
      <CoverCard subject={subject} given={analysis.reading?.pla} />
      <CircuitCard subject={subject} />
    </div>
  );
}
