import { Cpu, FileDown, History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Badge } from '../../../ui/badge.tsx';
import { IconButton } from '../../../ui/button.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { Tabs } from '../../../ui/tabs.tsx';
import control from '../../control/control.module.css';
import pane from '../../function/function.module.css';
import { ReportDialog } from '../../report/report-dialog.tsx';
import { DebuggerTab } from '../debugger/debugger-tab.tsx';
import type { Debugger } from '../debugger/use-debugger.ts';
import styles from '../microprogram.module.css';
import { ComparisonTab } from './comparison-tab.tsx';
import { DeviceTab } from './device-tab.tsx';
import { reportInput } from './report-input.ts';
import type { TabProps } from './subject.ts';
import { UnitTab } from './unit-tab.tsx';

const VIEWS = ['debugger', 'unit', 'device', 'comparison'] as const;

export function Unfinished() {
  const t = useTranslations('microprogram.unfinished');
  return (
    <EmptyState icon={Cpu} title={t('title')}>
      {t('text')}
    </EmptyState>
  );
}

interface Props extends TabProps {
  documentId: string;
  saved: boolean;
  debug: Debugger;
  tools: ReactNode;
}

export function ResultTabs({ documentId, saved, debug: { session, state }, tools, ...tab }: Props) {
  const t = useTranslations();
  const [reporting, setReporting] = useState(false);
  const { name, program, settings, address } = tab;
  const view = VIEWS.find((known) => known === address.query.get('view')) ?? 'debugger';
  const stale = !session && view !== 'debugger';

  return (
    <section
      className={`${pane.results} ${control.pane}`}
      aria-label={t('function.results')}
      data-status={stale ? 'stale' : undefined}
    >
      <Tabs
        label={t('function.results')}
        value={view}
        onChange={(next) => address.go({ view: next === 'debugger' ? '' : next })}
        tabs={VIEWS.map((value) => ({ value, label: t(`microprogram.views.${value}`) }))}
        tools={
          <>
            <IconButton
              size="sm"
              variant="secondary"
              icon={FileDown}
              label={t('report.title')}
              onClick={() => setReporting(true)}
            />
            {tools}
          </>
        }
      >
        <div className={pane.lag} role="status">
          {stale && (
            <Badge tone="warning" icon={History}>
              {t('function.stale')}
            </Badge>
          )}
        </div>
        <div key={view} className={pane.scroller} tabIndex={0}>
          <div className={`${pane.page} ${control.page} ${styles.page}`} data-view={view}>
            {view === 'debugger' &&
              (session && state ? (
                <DebuggerTab {...{ name, program, settings, session, state }} adjust={address.adjust} />
              ) : (
                <Unfinished />
              ))}
            {view === 'unit' && <UnitTab {...tab} />}
            {view === 'device' && <DeviceTab {...tab} />}
            {view === 'comparison' && <ComparisonTab {...tab} />}
          </div>
        </div>
      </Tabs>
      <ReportDialog
        documentId={documentId}
        ready={saved && Boolean(session)}
        content={{ microprogram: reportInput(settings) }}
        open={reporting}
        onOpenChange={setReporting}
      >
        <p className={styles.note}>{t('microprogram.report')}</p>
      </ReportDialog>
    </section>
  );
}
