import type { Block, Derivation, Section } from '@sintez/core/derivation';
import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { BlockView } from '../../derivation/blocks/block-view.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { QueryChange } from '../../ui/use-query-string.ts';
import { JobProgress } from '../jobs/job-progress.tsx';
import { isUnderWay } from '../jobs/job.ts';
import jobs from '../jobs/jobs.module.css';
import type { Subject } from '../synthesis/use-synthesis.ts';
import { SurveyTable } from './survey-table.tsx';
import styles from './survey.module.css';
import type { Survey } from './use-survey.ts';

interface Props {
  subject: Subject;
  survey: Survey;
  onOpen(change: QueryChange): void;
}

const blocksOf = (sections: readonly Section[] = []): Block[] =>
  sections.flatMap((section) => [...section.blocks, ...blocksOf(section.sections)]);

export function SurveyPanel({ subject: { spec, canEdit, settled }, survey, onOpen }: Props) {
  const t = useTranslations('synthesis.survey');
  const attempt = useAttempt();
  const { current, failure, start, circuitOf } = survey;
  const derivation = current?.derivation?.json as Derivation | undefined;
  const plots = blocksOf(derivation?.sections).filter(({ kind }) => kind === 'plot');
  const state = current?.status === 'DONE' ? 'done' : !canEdit ? 'viewer' : current ? 'stopped' : 'idle';

  return (
    <div className={styles.panel} data-survey={current?.status ?? 'NONE'}>
      {failure && <Notice tone="danger">{failure}</Notice>}
      {current && isUnderWay(current) ? (
        <JobProgress job={current} activity={t('running')} canCancel={canEdit} />
      ) : (
        <div className={jobs.activity}>
          <span className={styles.hint}>{t(state)}</span>
          {canEdit && state !== 'done' && (
            <Button
              size="sm"
              variant="primary"
              icon={Sparkles}
              disabled={!settled}
              onClick={() => attempt(start())}
            >
              {t('start')}
            </Button>
          )}
        </div>
      )}
      <SurveyTable spec={spec} bestOf={circuitOf} onOpen={onOpen} />
      {plots.map((block, at) => (
        <div key={at} className={styles.plot}>
          <BlockView block={block} number={at + 1} />
        </div>
      ))}
    </div>
  );
}
