import { useTranslations } from 'next-intl';
import { useMemo, useState } from 'react';
import type { SubmittedWorkFragment } from '../generated/graphql.ts';
import { Notice } from '../ui/notice.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { Listing } from '../workspace/code/listing.tsx';
import { Working } from '../workspace/control/working.tsx';
import { read } from '../workspace/microprogram/reading.ts';
import { useAnswer } from '../workspace/microprogram/results/use-answer.ts';
import { tokensOf } from '../workspace/microprogram/text/tokens.ts';
import styles from './review.module.css';

function Synthesis({ source }: { source: string }) {
  return <Working answer={useAnswer(useMemo(() => ({ kind: 'whole', source }), [source]))} />;
}

/** A microprogram as it was written, and its device. */
export function SubmittedMicroprogram({ document }: { document: SubmittedWorkFragment }) {
  const t = useTranslations();
  const [part, setPart] = useState<'text' | 'working'>('text');
  const source = document.source ?? '';
  const { program, diagnostics } = useMemo(() => read(source), [source]);
  return (
    <Tabs
      label={t('grading.part')}
      value={part}
      onChange={setPart}
      tabs={[
        { value: 'text', label: t('microprogram.text') },
        { value: 'working', label: t('grading.synthesis') },
      ]}
    >
      <div key={document.id} className={styles.panel}>
        {part === 'text' ? (
          <Listing {...{ source, diagnostics }} by={tokensOf} />
        ) : program ? (
          <Synthesis source={source} />
        ) : (
          <Notice tone="warning">{t('microprogram.unfinished.title')}</Notice>
        )}
      </div>
    </Tabs>
  );
}
