import type { ControlSubject } from '@sintez/coursework';
import { History, PanelLeftClose, PanelLeftOpen, Workflow } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { use, useMemo, type ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import type { EditorProps } from '../documents/kinds.ts';
import { useProject } from '../frame/project.ts';
import pane from '../function/function.module.css';
import { AutomatonTab } from './automaton-tab.tsx';
import { CircuitTab } from './circuit-tab.tsx';
import { ComparisonTab } from './comparison-tab.tsx';
import { Widening } from './control-panes.tsx';
import { ControlReport } from './control-report.tsx';
import styles from './control.module.css';
import { subjectKey } from './settings.ts';
import { useControlOptions } from './use-control-options.ts';
import { useKept } from './use-kept.ts';
import { useSearches } from './use-searches.ts';

const VIEWS = ['automaton', 'circuit', 'comparison'] as const;

interface Props extends EditorProps {
  /** Undefined while the drawing has errors. */
  subject: ControlSubject | undefined;
  /** The editor's own tab, which comes first. */
  own: { label: string; content: ReactNode };
}

/** The right-hand pane of the automaton and GSA editors. The searches live here, so they go on whichever tab is open. */
export function ControlResults({ live, saved, subject: present, own }: Props) {
  const t = useTranslations('control');
  const tools = useTranslations('function');
  const address = useControlOptions();
  const widening = use(Widening);
  const key = useMemo(() => present && subjectKey(present), [present]);
  const subject = useKept(present, key);
  const ready = Boolean(present) && !address.objection;
  const { optimiser, comparison } = useSearches({ subject, address, ready });
  const view = VIEWS.find((known) => known === address.query.get('view')) ?? 'own';
  const stale = view !== 'own' && Boolean(subject) && !present;
  const document = {
    id: live.id,
    title: useProject().documents.find(({ id }) => id === live.id)?.title ?? '',
  };

  function content(): ReactNode {
    if (view === 'own') return own.content;
    if (!subject)
      return (
        <EmptyState icon={Workflow} title={t('unfinished.title')}>
          {t('unfinished.text')}
        </EmptyState>
      );
    const tab = { document, subject, address };
    if (view === 'automaton') return <AutomatonTab {...tab} />;
    if (view === 'circuit') return <CircuitTab {...tab} search={optimiser} rows={comparison.result?.rows} />;
    return <ComparisonTab search={comparison} go={address.go} />;
  }

  return (
    <section
      className={`${pane.results} ${styles.pane}`}
      aria-label={tools('results')}
      data-status={stale ? 'stale' : undefined}
    >
      <Tabs
        label={tools('results')}
        value={view}
        onChange={(next) => address.go({ view: next === 'own' ? '' : next })}
        tabs={[
          { value: 'own' as const, label: own.label },
          ...VIEWS.map((value) => ({ value, label: t(`views.${value}`) })),
        ]}
        tools={
          <>
            <ControlReport documentId={live.id} settings={address} ready={ready && saved} />
            {widening && (
              <IconButton
                icon={widening.wide ? PanelLeftOpen : PanelLeftClose}
                size="sm"
                label={tools(widening.wide ? 'showEditor' : 'hideEditor')}
                onClick={widening.toggle}
              />
            )}
          </>
        }
      >
        <div className={pane.lag} role="status">
          {stale && (
            <Badge tone="warning" icon={History}>
              {tools('stale')}
            </Badge>
          )}
        </div>
        <div key={view} className={pane.scroller} tabIndex={0}>
          <div className={`${pane.page} ${styles.page}`} data-view={view}>
            {content()}
          </div>
        </div>
      </Tabs>
    </section>
  );
}
