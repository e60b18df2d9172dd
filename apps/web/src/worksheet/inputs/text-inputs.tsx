import { notationOf } from '@sintez/core/boolean';
import { equation, symbol } from '@sintez/core/derivation';
import { MAX_ANSWER_LENGTH, readDefinitions } from '@sintez/coursework/worksheet';
import { useTranslations } from 'next-intl';
import { useDeferredValue, useMemo } from 'react';
import { MathText } from '../../derivation/math-text.tsx';
import layout from '../../ui/layout.module.css';
import type { InputProps } from '../sheet.ts';
import { AnswerText } from './answer-text.tsx';
import styles from './inputs.module.css';
import { reading } from './reading.ts';

export function TextInput(props: InputProps<'text'>) {
  const t = useTranslations('worksheet');
  return <AnswerText {...props} hint={t('example', { example: props.input.example })} />;
}

/** Formulas as they are typed, over the same as they are read. */
export function FormulasInput({
  input,
  ...props
}: Omit<InputProps, 'input'> & { input: { inputs: string[]; outputs: string[] } }) {
  const t = useTranslations('worksheet');
  const { inputs, outputs } = input;
  const { editing, answer, verdict } = props;
  const text = useDeferredValue(answer.text);
  const { value: definitions = [] } = useMemo(
    () => reading(() => (text.length > MAX_ANSWER_LENGTH ? [] : readDefinitions(text, inputs, outputs))),
    [text, inputs, outputs],
  );
  const [first, second = first] = inputs;
  const example = `${outputs[0]} = ${first} ¬${second} ∨ ¬${first} ${second}`;
  return (
    <>
      {(editing || !definitions.length || verdict?.place) && (
        <AnswerText {...props} formulas hint={t('example', { example })} />
      )}
      {editing && (
        <p className={layout.muted}>
          {t('formulas.hint', { inputs: inputs.join(', '), outputs: outputs.join(', ') })}
        </p>
      )}
      {definitions.length > 0 && (
        <div className={styles.preview} role="group" aria-label={t('formulas.preview')}>
          {definitions.map(({ name, formula }) => (
            <div key={name}>
              <MathText notation={equation(symbol(name), notationOf(formula))} />
            </div>
          ))}
        </div>
      )}
    </>
  );
}
