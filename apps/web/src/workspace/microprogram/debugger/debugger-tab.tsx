import { plainText, type WaveformBlock } from '@sintez/core/derivation';
import { exitsUnder, outcomeNames, STACK_DEPTH, type Outcome, type Program } from '@sintez/core/microcode';
import { Pause, Play, RotateCcw, StepForward } from 'lucide-react';
import { useFormatter, useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Badge, type Tone } from '../../../ui/badge.tsx';
import { Button } from '../../../ui/button.tsx';
import { Field, Input } from '../../../ui/field.tsx';
import layout from '../../../ui/layout.module.css';
import { Segmented } from '../../../ui/segmented.tsx';
import { Tooltip } from '../../../ui/tooltip.tsx';
import type { Address } from '../../../ui/use-query-string.ts';
import simulation from '../../circuit/simulation/simulation.module.css';
import { Waveforms } from '../../circuit/simulation/waveforms.tsx';
import control from '../../control/control.module.css';
import { OptionField } from '../../control/option-field.tsx';
import styles from '../microprogram.module.css';
import { inputFields, LIMITS, RADIXES, untilField, type Settings } from '../settings.ts';
import { messages } from './messages.ts';
import { KEPT_TICKS, type Session, type State } from './session.ts';
import { Variables } from './variables.tsx';

const TONES: Record<Outcome, Tone> = {
  stopped: 'success',
  reached: 'success',
  breakpoint: 'accent',
  waiting: 'warning',
  limit: 'warning',
  overflow: 'danger',
  underflow: 'danger',
};

interface Props {
  name: string;
  program: Program;
  session: Session;
  state: State;
  settings: Settings;
  adjust: Address['adjust'];
}

export function DebuggerTab({
  name,
  program: { variables, blocks },
  session,
  state,
  settings,
  adjust,
}: Props) {
  const t = useTranslations('microprogram.debugger');
  const [locale, format] = [useLocale(), useFormatter()];
  const { ticks, stack, samples, running, outcome } = state;
  const { radix, until, objection, run } = settings;
  const isOver = blocks[state.block]!.kind === 'stop';
  const firstStep = ticks + 1 - samples.length;
  const waveforms = useMemo(
    (): WaveformBlock => ({
      kind: 'waveform',
      caption: messages.waveforms(),
      signals: variables.map(({ name, width }, at) => ({
        name,
        width,
        values: samples.map((own) => own[at] ?? null),
      })),
    }),
    [variables, samples],
  );
  const nameOf = (block: number) =>
    blocks[block]!.name.startsWith('#')
      ? t('unnamed', { line: blocks[block]!.place.line })
      : blocks[block]!.name;

  return (
    <>
      <div className={layout.wrap}>
        <Tooltip content="F10">
          <Button
            size="sm"
            variant="primary"
            icon={StepForward}
            aria-keyshortcuts="F10"
            disabled={isOver}
            onClick={() => session.step()}
          >
            {t('step')}
          </Button>
        </Tooltip>
        <Tooltip content="F8">
          <Button
            size="sm"
            className={simulation.run}
            icon={running ? Pause : Play}
            aria-keyshortcuts="F8"
            disabled={isOver}
            onClick={() => (running ? session.pause() : session.run())}
          >
            {t(running ? 'pause' : 'run')}
          </Button>
        </Tooltip>
        <Tooltip content="Shift+F8">
          <Button size="sm" icon={RotateCcw} aria-keyshortcuts="Shift+F8" onClick={() => session.reset()}>
            {t('reset')}
          </Button>
        </Tooltip>
        <div className={simulation.end}>
          <Segmented
            label={t('radix')}
            value={radix}
            onChange={(next) => adjust({ radix: next === 'dec' ? '' : next })}
            options={RADIXES.map((value) => ({ value, label: value.toUpperCase() }))}
          />
        </div>
      </div>
      <div className={styles.standing} role="status" aria-busy={running}>
        <span>{t(isOver ? 'ticks' : 'standing', { ticks, block: nameOf(state.block) })}</span>
        {outcome && <Badge tone={TONES[outcome]}>{plainText(outcomeNames[outcome](), locale)}</Badge>}
      </div>
      <Variables
        {...{ variables, state, radix }}
        onInput={(input, value) => adjust(inputFields({ [input]: value }))}
      />
      {blocks.some(({ exit }) => exitsUnder(exit).some(({ kind }) => kind === 'call')) && (
        <section className={styles.group}>
          <h3>{t('stack', { depth: stack.length, most: STACK_DEPTH })}</h3>
          <ol className={simulation.ports} aria-label={t('returns')}>
            {stack.toReversed().map((block, at) => (
              <li key={at}>
                <Badge tone={at ? 'neutral' : 'accent'}>{nameOf(block)}</Badge>
              </li>
            ))}
          </ol>
        </section>
      )}
      <div className={control.fields}>
        <Field label={t('until')} error={objection && plainText(objection, locale)}>
          <Input
            className={control.codes}
            value={until}
            placeholder={t('never')}
            maxLength={200}
            spellCheck={false}
            autoComplete="off"
            onChange={({ target }) => adjust(untilField(target.value))}
          />
        </Field>
        <OptionField
          label={t('limit')}
          value={`${run.limit}`}
          choices={LIMITS.map((limit) => [`${limit}`, format.number(limit)])}
          onChange={(limit) => adjust({ limit })}
        />
      </div>
      {variables.length > 0 && <Waveforms follows block={waveforms} {...{ name, firstStep }} />}
      {firstStep > 0 && <p className={layout.muted}>{t('kept', { ticks: KEPT_TICKS })}</p>}
    </>
  );
}
