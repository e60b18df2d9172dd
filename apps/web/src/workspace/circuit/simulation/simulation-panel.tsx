import { waveformOf } from '@sintez/core/waveforms';
import { Activity, ChevronRight, Pause, Play, RotateCcw, StepForward } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Button, IconButton } from '../../../ui/button.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { Select } from '../../../ui/field.tsx';
import layout from '../../../ui/layout.module.css';
import type { CircuitWorkspace } from '../model.ts';
import { PartsNotice } from './parts-notice.tsx';
import { PortList } from './port-list.tsx';
import styles from './simulation.module.css';
import { SPEEDS, type LiveSimulation } from './use-simulation.ts';
import { Waveforms } from './waveforms.tsx';

function ClockControls({
  simulation: { running, speed, setRunning, setSpeed, tick },
}: {
  simulation: LiveSimulation;
}) {
  const t = useTranslations('simulation.clock');
  return (
    <>
      <Button
        size="sm"
        variant="primary"
        className={styles.run}
        icon={running ? Pause : Play}
        onClick={() => setRunning(!running)}
      >
        {t(running ? 'pause' : 'run')}
      </Button>
      <Button size="sm" icon={StepForward} onClick={() => tick(2)}>
        {t('step')}
      </Button>
      <IconButton
        size="sm"
        variant="secondary"
        icon={ChevronRight}
        label={t('halfStep')}
        onClick={() => tick(1)}
      />
      <Select
        aria-label={t('speed')}
        className={styles.speed}
        value={speed}
        onChange={({ target }) => setSpeed(Number(target.value))}
      >
        {SPEEDS.map((hertz) => (
          <option key={hertz} value={hertz}>
            {t('hertz', { hertz })}
          </option>
        ))}
      </Select>
    </>
  );
}

export function SimulationPanel({ model: { logic }, simulation, reveal }: CircuitWorkspace<LiveSimulation>) {
  const t = useTranslations('simulation');
  const { samples, firstStep, oscillation, hasClock, reset } = simulation;
  const block = useMemo(() => waveformOf(logic, samples), [logic, samples]);
  const notice = oscillation && <PartsNotice diagnostic={oscillation} reveal={reveal} />;
  if (!block.signals.length) {
    return (
      notice ?? (
        <EmptyState icon={Activity} title={t('empty')}>
          {t('emptyText')}
        </EmptyState>
      )
    );
  }
  return (
    <>
      <div className={layout.wrap}>
        {hasClock ? (
          <ClockControls simulation={simulation} />
        ) : (
          <p className={styles.lead}>{t(logic.flipFlops.length ? 'noClock' : 'hint')}</p>
        )}
        <IconButton size="sm" icon={RotateCcw} className={styles.end} label={t('reset')} onClick={reset} />
      </div>
      <PortList role="inputs" buses={logic.inputs} levels={simulation} />
      <PortList role="outputs" buses={logic.outputs} levels={simulation} />
      {/* Below the switches, so that it does not move them from under the pointer. */}
      {notice}
      <Waveforms block={block} firstStep={firstStep} follows />
    </>
  );
}
