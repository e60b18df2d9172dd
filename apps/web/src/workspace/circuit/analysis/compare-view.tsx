import type { Circuit } from '@sintez/core/circuit';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Localized } from '../../../derivation/localized.tsx';
import { Button } from '../../../ui/button.tsx';
import { Field, Select } from '../../../ui/field.tsx';
import layout from '../../../ui/layout.module.css';
import { Notice } from '../../../ui/notice.tsx';
import { Skeleton } from '../../../ui/skeleton.tsx';
import { useQueryString } from '../../../ui/use-query-string.ts';
import { useProject, type ListedDocument } from '../../frame/project.ts';
import type { OtherDesign, Task } from './analysis.worker.ts';
import { AnswerView } from './answer-view.tsx';
import { useOtherDesign } from './use-other-design.ts';
import { useOutcome } from './use-outcome.ts';

interface Props {
  circuit: Circuit;
  /** The id of the circuit's own document. */
  self: string;
  showVector(vector: string): void;
}

const COMPARABLE: readonly ListedDocument['kind'][] = ['FUNCTION', 'CIRCUIT'];
const TONES = { equal: 'success', different: 'danger', 'out-of-budget': 'warning' } as const;

function Verdict({ circuit, other, showVector }: Props & { other: OtherDesign }) {
  const t = useTranslations('analysis');
  const task = useMemo((): Task => ({ kind: 'compare', circuit, other }), [circuit, other]);
  const answer = useOutcome(task);
  // A verdict on an earlier circuit would mislead.
  if (answer.lags) return <Skeleton />;
  if (answer.refusal)
    return (
      <Notice tone="warning">
        {t('cannotCompare')} <Localized content={answer.refusal} />
      </Notice>
    );
  if (!answer.comparison) return <AnswerView answer={answer} />;
  const { verdict, messages, counterexample } = answer.comparison;
  return (
    <>
      {messages.map((message, place) => (
        <Notice key={place} tone={place ? 'neutral' : TONES[verdict]}>
          <span className={layout.typed}>
            <Localized content={message} />
          </span>
        </Notice>
      ))}
      {counterexample && (
        <div>
          <Button variant="primary" onClick={() => showVector(counterexample.vector)}>
            {t('showVector')}
          </Button>
        </div>
      )}
    </>
  );
}

function Comparison({ document, ...props }: Props & { document: ListedDocument }) {
  const other = useOtherDesign(document);
  return other ? <Verdict {...props} other={other} /> : <Skeleton />;
}

/** Compares the circuit with another document of its project, as both are edited. */
export function CompareView(props: Props) {
  const t = useTranslations('analysis');
  const { query, adjust } = useQueryString();
  const others = useProject().documents.filter(
    ({ id, kind }) => id !== props.self && COMPARABLE.includes(kind),
  );
  const chosen = others.find(({ id }) => id === query.get('with'));
  if (!others.length) return <Notice tone="neutral">{t('noOthers')}</Notice>;
  return (
    <div className={layout.stack}>
      <Field label={t('compareWith')} hint={t('compareHint')}>
        <Select value={chosen?.id ?? ''} onChange={({ target }) => adjust({ with: target.value })}>
          <option value="">{t('choose')}</option>
          {others.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      {chosen && <Comparison key={chosen.id} {...props} document={chosen} />}
    </div>
  );
}
