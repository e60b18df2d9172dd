import {
  outputNotation,
  stateNotation,
  vectorNotation,
  writeWord,
  type Channel,
  type Machine,
} from '@sintez/core/automata';
import { plainText, text } from '@sintez/core/derivation';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Eraser } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { MathText } from '../../derivation/math-text.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Field, Input } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import styles from '../canvas/frame.module.css';
import type { Run } from './use-run.ts';

const MAX_KEYS = 32;
/** The steps are listed in pages of this many. */
const PAGE = 100;
/** It is kept in the address, which servers limit. */
const MAX_TEXT = 2000;

/** The inputs that have a button. */
function keysOf({ letters, bits }: Channel): string[] {
  if (letters) return letters.slice(0, MAX_KEYS).map(({ code }) => code);
  const count = bits.length && bits.length <= 4 ? 2 ** bits.length : 0;
  return Array.from({ length: count }, (_, value) => value.toString(2).padStart(bits.length, '0'));
}

const inputNotation = (input: Channel, vector: string) =>
  input.letters ? vectorNotation(input, vector) : text(vector);

function Steps({ machine, run: { ticks, step } }: { machine: Machine; run: Run }) {
  const t = useTranslations('automaton');
  const { input, output, mark, states } = machine;
  const first = step - (step % PAGE);
  const columns = [
    'step',
    'input',
    ...(output.bits.length ? (['output'] as const) : []),
    'reached',
    ...(mark.bits.length ? (['mark'] as const) : []),
  ] as const;
  return (
    <table className={styles.steps} aria-label={t('run.steps')}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {t(`run.${column}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[undefined, ...ticks].slice(first, first + PAGE).map((tick, at) => {
          const state = tick ? tick.to : machine.initial;
          const cells = {
            step: text(first + at),
            input: tick && inputNotation(input, tick.vector),
            output: tick && outputNotation(output, tick.output),
            reached: stateNotation(machine, state),
            mark: state === null ? undefined : outputNotation(mark, states[state]!.mark),
          };
          return (
            <tr key={at} aria-current={first + at === step ? 'step' : undefined}>
              {columns.map((column) => (
                <td key={column}>{cells[column] && <MathText notation={cells[column]} />}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** A word, typed or pressed, and what the automaton does on it. */
export function RunPanel({ machine, run }: { machine: Machine | undefined; run: Run }) {
  const t = useTranslations('automaton.run');
  const locale = useLocale();
  if (!machine) return <Notice tone="neutral">{t('unfinished')}</Notice>;
  const { input } = machine;
  const { ticks, step, setStep, problem } = run;
  const moves = [
    ['first', ChevronFirst, 0],
    ['back', ChevronLeft, Math.max(0, step - 1)],
    ['forward', ChevronRight, Math.min(ticks.length, step + 1)],
    ['last', ChevronLast, ticks.length],
  ] as const;
  return (
    <div className={layout.stack}>
      <Field
        label={t('word')}
        hint={
          input.letters
            ? t('lettersHint')
            : input.bits.length
              ? t('bitsHint', { bits: input.bits.join(' ') })
              : t('noInputs')
        }
        error={problem && plainText(problem.message, locale)}
      >
        <Input
          value={run.text}
          maxLength={MAX_TEXT}
          spellCheck={false}
          autoComplete="off"
          onChange={({ target }) => run.setText(target.value)}
        />
      </Field>
      <div className={layout.wrap} role="group" aria-label={t('keys')}>
        {keysOf(input).map((vector) => (
          <Button
            key={vector}
            size="sm"
            disabled={run.text.length >= MAX_TEXT}
            onClick={() => run.setText(`${run.text.trim()} ${writeWord(input, [vector])}`.trim())}
          >
            <MathText notation={inputNotation(input, vector)} />
          </Button>
        ))}
        <IconButton size="sm" icon={Eraser} label={t('clear')} onClick={() => run.setText('')} />
      </div>
      {ticks.length > 0 && (
        <>
          <div className={layout.row}>
            {moves.map(([name, icon, to]) => (
              <IconButton key={name} size="sm" icon={icon} label={t(name)} onClick={() => setStep(to)} />
            ))}
            <span role="status" className={layout.muted}>
              {t('position', { step, count: ticks.length })}
            </span>
          </div>
          <Steps machine={machine} run={run} />
          {ticks.at(-1)!.to === null && (
            <Notice tone="warning">{t('stopped', { step: ticks.length })}</Notice>
          )}
        </>
      )}
    </div>
  );
}
