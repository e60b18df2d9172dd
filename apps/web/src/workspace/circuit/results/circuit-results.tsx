import { CircleCheck, CircleX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { lazy, Suspense } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import { Tabs } from '../../../ui/tabs.tsx';
import { useQueryString } from '../../../ui/use-query-string.ts';
import { useProject } from '../../frame/project.ts';
import type { CircuitWorkspace } from '../model.ts';
import { SimulationPanel } from '../simulation/simulation-panel.tsx';
import type { LiveSimulation } from '../simulation/use-simulation.ts';
import styles from './results.module.css';
import { TestsPanel } from './tests-panel.tsx';
import { useTestRuns } from './use-test-runs.ts';

const AnalysisPanel = lazy(async () => ({
  default: (await import('../analysis/analysis-panel.tsx')).AnalysisPanel,
}));

/** These share one tab, because six do not fit in the pane. */
const ANALYSES = ['analysis', 'faults', 'compare', 'cheaper'] as const;

/** The pane beside the canvas. Tests run here and not in their tab, so that their verdict is always in view. */
export function CircuitResults(workspace: CircuitWorkspace<LiveSimulation>) {
  const t = useTranslations('simulation');
  const common = useTranslations('common');
  const workspaceText = useTranslations('workspace');
  const { solverOpen } = useProject();
  const { query, go, adjust } = useQueryString();
  const { logic, diagram } = workspace.model;
  const runs = useTestRuns(logic, diagram.tests);
  const view = query.get('view');
  const analysis = ANALYSES.find((known) => known === view);
  const tab = analysis ? 'analysis' : view === 'tests' ? view : 'simulation';
  const verdicts = diagram.tests.flatMap(({ id, rows }) => (rows.length && runs.of(id)) || []);
  const passed = verdicts.every((run) => run.passed);
  const Verdict = passed ? CircleCheck : CircleX;

  const testsLabel = (
    <>
      {t('tabs.tests')}
      {verdicts.length > 0 && (
        <Verdict
          size={14}
          role="img"
          aria-label={t(passed ? 'tests.allPass' : 'tests.someFail')}
          className={passed ? styles.passed : styles.failed}
        />
      )}
    </>
  );
  return (
    <Tabs
      label={t('results')}
      value={tab}
      onChange={(next) => go({ view: next === 'simulation' ? '' : next })}
      tabs={[
        { value: 'simulation', label: t('tabs.simulation') },
        { value: 'tests', label: testsLabel },
        { value: 'analysis', label: t('tabs.analysis') },
      ]}
    >
      <div key={tab} className={styles.scroller}>
        <div className={styles.page}>
          {tab === 'simulation' && <SimulationPanel {...workspace} />}
          {tab === 'tests' && (
            <TestsPanel
              {...workspace}
              runs={runs}
              chosen={query.get('test')}
              onChoose={(test) => adjust({ test })}
            />
          )}
          {analysis && !solverOpen && <Notice tone="neutral">{workspaceText('solverClosed')}</Notice>}
          {analysis && solverOpen && (
            <>
              <Segmented
                label={t('analyses.label')}
                value={analysis}
                onChange={(next) => go({ view: next })}
                options={ANALYSES.map((value) => ({ value, label: t(`analyses.${value}`) }))}
              />
              <Suspense fallback={<p className={styles.hint}>{common('loading')}</p>}>
                <AnalysisPanel {...workspace} view={analysis} />
              </Suspense>
            </>
          )}
        </div>
      </div>
    </Tabs>
  );
}
