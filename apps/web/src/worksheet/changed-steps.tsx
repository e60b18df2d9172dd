import { useQuery } from '@apollo/client/react';
import type { Task } from '@sintez/coursework/worksheet';
import { documentKinds } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { Pending } from '../api/pending.tsx';
import { Localized } from '../derivation/localized.tsx';
import layout from '../ui/layout.module.css';
import { useProject } from '../workspace/frame/project.ts';
import type { Changes } from '../workspace/history/changes-view.tsx';
import { TASK } from './operations.ts';
import { isSameAnswer, NO_CIRCUITS } from './sheet.ts';
import { AnswerView } from './step-view.tsx';
import styles from './worksheet.module.css';

const { WORKSHEET } = documentKinds;
const answersIn = (content: unknown) => (content ? WORKSHEET.read(WORKSHEET.parse(content)) : {});

/** Each step whose answer differs between two versions, as it was and as it became. */
export function ChangedSteps({ changes }: { changes: Changes }) {
  const t = useTranslations('worksheet');
  const { work } = useProject();
  const query = useQuery(TASK, { variables: { id: work?.id ?? '' } });
  const task = query.data?.work?.task as Task | undefined;
  if (!task) return <Pending query={query} />;
  const sides = { before: answersIn(changes.before), after: answersIn(changes.after) };
  return (
    <div className={styles.sheet}>
      {task.steps
        .filter(({ id }) => !isSameAnswer(sides.before[id], sides.after[id]))
        .map((step) => (
          <section key={step.id} className={styles.step}>
            <h3>
              <Localized content={step.title} />
            </h3>
            <div className={styles.sides}>
              {(['before', 'after'] as const).map((side) => (
                <div key={side} className={layout.tight}>
                  <p className={layout.muted}>{t(side)}</p>
                  {sides[side][step.id] ? (
                    <AnswerView step={step} attempt={{ task, answers: sides[side], library: NO_CIRCUITS }} />
                  ) : (
                    t('status.EMPTY')
                  )}
                </div>
              ))}
            </div>
          </section>
        ))}
    </div>
  );
}
