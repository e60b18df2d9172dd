import { fitsFaultTable } from '@sintez/core/analysis';
import type { Circuit } from '@sintez/core/circuit';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import { saveFile } from '../../../ui/download.ts';
import layout from '../../../ui/layout.module.css';
import { Progress } from '../../../ui/progress.tsx';
import jobs from '../../jobs/jobs.module.css';
import type { Task } from './analysis.worker.ts';
import { AnswerView } from './answer-view.tsx';
import { useOutcome } from './use-outcome.ts';

function Generator({ task, onStop }: { task: Task; onStop(): void }) {
  const t = useTranslations('analysis');
  const answer = useOutcome(task);
  const { csv, failed, fraction = 0 } = answer;
  if (failed) return <AnswerView answer={answer} />;
  if (!csv)
    return (
      <div className={jobs.activity}>
        <span>{t('generating')}</span>
        <Progress value={fraction} label={t('generating')} />
        <Button size="sm" onClick={onStop}>
          {t('stop')}
        </Button>
      </div>
    );
  const save = () => saveFile(csv, 'fault-test.csv');
  return (
    <>
      <div>
        <Button icon={Download} onClick={save}>
          {t('download')}
        </Button>
      </div>
      <AnswerView answer={answer} />
    </>
  );
}

/** The fault table follows edits. The generator may run for long, so it waits to be asked, and an edit stops it. */
export function FaultsView({ circuit }: { circuit: Circuit }) {
  const t = useTranslations('analysis');
  const answer = useOutcome(
    useMemo((): Task => ({ kind: 'derive', circuit, options: { methods: ['faults'] } }), [circuit]),
  );
  const fits = useMemo(() => fitsFaultTable(circuit), [circuit]);
  const [started, start] = useState<Task>();
  return (
    <div className={layout.stack}>
      {started?.circuit === circuit ? (
        <Generator task={started} onStop={() => start(undefined)} />
      ) : (
        <>
          {!fits && (
            <div>
              <Button variant="primary" onClick={() => start({ kind: 'generate', circuit })}>
                {t('generate')}
              </Button>
            </div>
          )}
          <AnswerView answer={answer} />
        </>
      )}
    </div>
  );
}
