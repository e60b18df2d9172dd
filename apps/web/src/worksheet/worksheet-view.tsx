import type { Library } from '@sintez/core/diagram';
import type { Attempt, Step, Task } from '@sintez/coursework/worksheet';
import type { ReactNode } from 'react';
import { NO_CIRCUITS, type ShownVerdict } from './sheet.ts';
import { Statement } from './statement.tsx';
import { StepView } from './step-view.tsx';
import styles from './worksheet.module.css';

interface Props {
  task: Task;
  answers: Attempt['answers'];
  verdicts: readonly ShownVerdict[];
  /** The drawn circuits that answers name. */
  library?: Library;
  /** The id of the only step to show. Without it: the statement, and then every step. */
  step?: string;
  renderStepExtras?(step: Step): ReactNode;
}

/** A worksheet to be read. */
export function WorksheetView({
  task,
  answers,
  verdicts,
  library = NO_CIRCUITS,
  step: only,
  renderStepExtras,
}: Props) {
  return (
    <div className={styles.sheet}>
      {!only && <Statement task={task} />}
      {task.steps
        .filter(({ id }) => !only || id === only)
        .map((step) => (
          <div key={step.id} id={`step-${step.id}`}>
            <StepView
              step={step}
              attempt={{ task, answers, library }}
              verdict={verdicts.find((own) => own.step === step.id)}
            >
              {renderStepExtras?.(step)}
            </StepView>
          </div>
        ))}
    </div>
  );
}
