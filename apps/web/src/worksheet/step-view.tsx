import { answerTo, type Attempt, type Step, type StepInput } from '@sintez/coursework/worksheet';
import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ComponentType, ReactNode } from 'react';
import { Localized } from '../derivation/localized.tsx';
import tones from '../ui/tone.module.css';
import { CircuitInput } from './inputs/circuit-input.tsx';
import { GridInput } from './inputs/grid-input.tsx';
import { MapInput } from './inputs/map-input.tsx';
import { MarksInput } from './inputs/marks-input.tsx';
import { FormulasInput, TextInput } from './inputs/text-inputs.tsx';
import { messageOf, type Editing, type InputProps, type ShownVerdict } from './sheet.ts';
import { STATUS_LOOKS } from './status.tsx';
import styles from './worksheet.module.css';

const INPUTS: { [Kind in StepInput['kind']]: ComponentType<InputProps<Kind>> } = {
  grid: GridInput,
  formulas: FormulasInput,
  text: TextInput,
  map: MapInput,
  circuit: CircuitInput,
  marks: MarksInput,
};

interface AnswerProps {
  step: Step;
  attempt: Attempt;
  verdict?: ShownVerdict;
  editing?: Editing;
}

export function AnswerView(props: AnswerProps) {
  const { step, attempt } = props;
  const Input = INPUTS[step.input.kind] as ComponentType<InputProps>;
  return <Input {...props} input={step.input} answer={answerTo(attempt, step.id)} />;
}

function VerdictLine({ verdict }: { verdict: ShownVerdict }) {
  const t = useTranslations('worksheet');
  const { status, place } = verdict;
  const { icon: Icon, tone } = STATUS_LOOKS[status];
  return (
    <div className={clsx(tones.notice, tones[tone])} data-status={status}>
      <Icon size={16} />
      <div>
        <strong>{t(`status.${status}`)}</strong>
        {status !== 'CORRECT' && status !== 'EMPTY' && (
          <span className={styles.fact}>
            {place && `${t('place', { line: place.line, column: place.column })} `}
            <Localized content={messageOf(verdict)} />
          </span>
        )}
      </div>
    </div>
  );
}

interface StepProps extends AnswerProps {
  /** The answer has changed since the verdict, which then points at nothing in it. */
  stale?: boolean;
  /** The verdict stays in view and is read out as it changes. */
  following?: boolean;
  children?: ReactNode;
}

export function StepView({ stale, following, children, ...props }: StepProps) {
  const { step, attempt, verdict } = props;
  return (
    <section className={styles.step}>
      <h2>
        <span>{attempt.task.steps.indexOf(step) + 1}</span>
        <span>
          <Localized content={step.title} />
        </span>
      </h2>
      <p className={styles.prompt}>
        <Localized content={step.prompt} />
      </p>
      <AnswerView {...props} verdict={stale ? undefined : verdict} />
      <div
        className={clsx(styles.verdict, following && styles.following)}
        role={following ? 'status' : undefined}
        aria-busy={stale}
      >
        {verdict && <VerdictLine verdict={verdict} />}
      </div>
      {children}
    </section>
  );
}
