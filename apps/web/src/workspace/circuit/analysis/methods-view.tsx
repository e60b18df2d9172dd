import { ANALYSIS_METHODS } from '@sintez/core/analysis';
import type { Circuit } from '@sintez/core/circuit';
import { MAX_VECTORS } from '@sintez/core/multi-level';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Field, Input } from '../../../ui/field.tsx';
import layout from '../../../ui/layout.module.css';
import { useQueryString } from '../../../ui/use-query-string.ts';
import { readVectors } from '../../synthesis/vectors.ts';
import styles from './analysis.module.css';
import type { Task } from './analysis.worker.ts';
import { AnswerView } from './answer-view.tsx';
import { useOutcome } from './use-outcome.ts';

const METHODS = ANALYSIS_METHODS.filter((method) => method !== 'faults');
const MAX_NAMED_INPUTS = 12;

/** The textbook's analysis, for the vectors and the transition in the address. */
export function MethodsView({ circuit }: { circuit: Circuit }) {
  const t = useTranslations('analysis');
  const { query, adjust } = useQueryString();
  const [typed = '', from = '', to = ''] = ['vectors', 'from', 'to'].map((name) => query.get(name) ?? '');
  const count = circuit.inputs.length;
  const task = useMemo((): Task => {
    const [start, end] = [from, to].map((text) => readVectors(text, count).vectors[0]);
    const transition = start && end ? { from: start, to: end } : undefined;
    return {
      kind: 'derive',
      circuit,
      options: { methods: METHODS, vectors: readVectors(typed, count).vectors, transition },
    };
  }, [circuit, count, typed, from, to]);
  const answer = useOutcome(task);

  function field(name: 'vectors' | 'from' | 'to', value: string, most: number) {
    const { vectors, wrong, tooMany } = readVectors(value, count);
    const error = wrong
      ? t('badVector', { count })
      : tooMany || vectors.length > most
        ? t('manyVectors', { most })
        : undefined;
    return (
      <Field label={t(name)} error={error}>
        <Input
          value={value}
          inputMode="numeric"
          autoComplete="off"
          onChange={({ target }) => adjust({ [name]: target.value })}
        />
      </Field>
    );
  }

  const inputs =
    circuit.inputs.slice(0, MAX_NAMED_INPUTS).join(', ') + (count > MAX_NAMED_INPUTS ? ', …' : '');
  return (
    <div className={layout.stack}>
      <div className={layout.tight}>
        <div className={styles.fields}>
          {field('vectors', typed, MAX_VECTORS)}
          {field('from', from, 1)}
          {field('to', to, 1)}
        </div>
        <p className={layout.muted}>{t('vectorHint', { inputs })}</p>
      </div>
      <AnswerView answer={answer} />
    </div>
  );
}
