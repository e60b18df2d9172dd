import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { Tabs } from '../../ui/tabs.tsx';
import type { Address } from '../../ui/use-query-string.ts';
import { SurveyPanel } from '../survey/survey-panel.tsx';
import { useSurvey } from '../survey/use-survey.ts';
import { settingsIn } from '../synthesis/settings.ts';
import { SynthesisPanel } from '../synthesis/synthesis-panel.tsx';
import { useSynthesis, type Subject } from '../synthesis/use-synthesis.ts';
import { readVectors } from '../synthesis/vectors.ts';
import { FunctionReport } from './function-report.tsx';
import styles from './function.module.css';

const VIEWS = ['circuit', 'coursework', 'bases'] as const;

interface Props {
  subject: Subject;
  address: Address;
  coursework: ReactNode;
  /** Set at the end of the row of tabs. */
  tools: ReactNode;
  /** Says that the results lag behind the text. */
  lag: ReactNode;
}

/** The searches live here and not in their tabs, so that they go on whichever is open. */
export function ResultTabs({ subject, address: { query, go, adjust }, coursework, tools, lag }: Props) {
  const t = useTranslations('function');
  const view = VIEWS.find((known) => known === query.get('view')) ?? 'circuit';
  const synthesis = useSynthesis(subject, settingsIn(query));
  const survey = useSurvey(subject);
  const typedVectors = query.get('vectors') ?? '';
  const { length } = subject.spec.inputs;
  const { vectors } = useMemo(() => readVectors(typedVectors, length), [typedVectors, length]);

  return (
    <Tabs
      label={t('results')}
      value={view}
      onChange={(next) => go({ view: next === 'circuit' ? '' : next })}
      tabs={VIEWS.map((value) => ({ value, label: t(`views.${value}`) }))}
      tools={
        <>
          <FunctionReport subject={subject} vectors={vectors} />
          {tools}
        </>
      }
    >
      {lag}
      <div key={view} className={styles.scroller} tabIndex={0}>
        <div className={styles.page} data-view={view}>
          {view === 'circuit' && (
            <SynthesisPanel
              {...{ subject, synthesis, vectors, typedVectors }}
              surveyed={survey.circuitOf(synthesis.target)}
              onChange={adjust}
            />
          )}
          {view === 'coursework' && coursework}
          {view === 'bases' && <SurveyPanel subject={subject} survey={survey} onOpen={go} />}
        </div>
      </div>
    </Tabs>
  );
}
