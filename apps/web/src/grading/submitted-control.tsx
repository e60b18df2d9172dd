import type { DocumentSnapshot } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useMemo, useState } from 'react';
import type { SubmittedWorkFragment } from '../generated/graphql.ts';
import { Notice } from '../ui/notice.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { AutomatonView } from '../workspace/automaton/automaton-view.tsx';
import { ControlDerivation } from '../workspace/control/control-derivation.tsx';
import { subjectOf } from '../workspace/control/subject.ts';
import styles from './review.module.css';
import { SubmittedChart } from './submitted-chart.tsx';

/** An automaton or a GSA as it was drawn, and its synthesis. */
export function SubmittedControl({ document }: { document: SubmittedWorkFragment }) {
  const t = useTranslations();
  const [part, setPart] = useState<'drawing' | 'working'>('drawing');
  const snapshot = document.content as DocumentSnapshot;
  const subject = useMemo(() => subjectOf(snapshot), [snapshot]);
  return (
    <Tabs
      label={t('grading.part')}
      value={part}
      onChange={setPart}
      tabs={[
        {
          value: 'drawing',
          label: t(snapshot.kind === 'GSA' ? 'control.review.chart' : 'control.review.graph'),
        },
        { value: 'working', label: t('grading.synthesis') },
      ]}
    >
      <div key={document.id} className={styles.panel}>
        {part === 'drawing' && snapshot.kind === 'AUTOMATON' ? (
          <AutomatonView sketch={snapshot} />
        ) : part === 'drawing' && snapshot.kind === 'GSA' ? (
          <SubmittedChart chart={snapshot} />
        ) : (
          <>
            <Notice tone={subject ? 'neutral' : 'warning'}>
              {t(subject ? 'control.review.usual' : 'control.review.unfinished')}
            </Notice>
            {subject && <ControlDerivation subject={subject} />}
          </>
        )}
      </div>
    </Tabs>
  );
}
