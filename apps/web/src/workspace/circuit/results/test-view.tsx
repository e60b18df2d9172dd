import { MAX_TEST_ROWS, type VectorTest } from '@sintez/core/diagram';
import { ANY, bindTest, PULSE, type BoundColumn, type TestRun } from '@sintez/core/waveforms';
import { ClipboardPaste, ListPlus, StepForward } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import layout from '../../../ui/layout.module.css';
import { Notice } from '../../../ui/notice.tsx';
import type { CircuitWorkspace } from '../model.ts';
import { PartsNotice } from '../simulation/parts-notice.tsx';
import { valueOn } from '../simulation/port-list.tsx';
import type { LiveSimulation } from '../simulation/use-simulation.ts';
import { Waveforms } from '../simulation/waveforms.tsx';
import styles from './results.module.css';
import { TestGrid } from './test-grid.tsx';
import { TestTextDialog } from './test-text-dialog.tsx';

interface Props extends CircuitWorkspace<LiveSimulation> {
  test: VectorTest;
  run?: TestRun;
  onSave(test: VectorTest): void;
}

export function TestView({ test, run, onSave, model: { logic }, simulation, canEdit, reveal }: Props) {
  const t = useTranslations('simulation.tests');
  const [isWriting, setWriting] = useState(false);
  const [current, setCurrent] = useState<number>();
  const { columns } = useMemo(
    () => bindTest(logic, { columns: test.columns, rows: [] }),
    [logic, test.columns],
  );
  const isClock = ({ part }: BoundColumn) => logic.inputs.some((bus) => bus.clock && bus.part === part);
  const cellOf = ({ bits }: BoundColumn) => String(valueOn(bits, simulation) ?? ANY);
  const canAdd = columns.length > 0 && test.rows.length < MAX_TEST_ROWS;

  function show(row: number): void {
    setCurrent(row);
    simulation.showRow(test, row);
  }

  function append(cells: string[]): void {
    onSave({ ...test, rows: [...test.rows, cells] });
    setCurrent(test.rows.length);
  }

  /** The outputs are read after the whole test and the new pulse, so the row agrees with those before it. */
  function appendPulse(): void {
    const cells = columns.map((column) => (isClock(column) ? PULSE : cellOf(column)));
    simulation.showRow({ ...test, rows: [...test.rows, cells] }, test.rows.length);
    append(columns.map((column, at) => (column.role === 'input' ? cells[at]! : cellOf(column))));
  }

  return (
    <>
      {run && run.rows.length > 0 && (
        <Notice tone={run.passed ? 'success' : 'danger'}>
          {t(run.passed ? 'passed' : 'failed', { count: run.rows.length, failed: run.failed })}{' '}
          {!run.passed && (
            <button
              type="button"
              className={styles.link}
              onClick={() => show(run.rows.findIndex(({ passed }) => !passed))}
            >
              {t('firstFailure')}
            </button>
          )}
        </Notice>
      )}
      {run?.diagnostics.map((diagnostic, at) => (
        <PartsNotice key={at} {...{ diagnostic, reveal }} />
      ))}
      {canEdit && (
        <div className={layout.wrap}>
          <Button size="sm" icon={ListPlus} disabled={!canAdd} onClick={() => append(columns.map(cellOf))}>
            {t('addState')}
          </Button>
          {columns.some(isClock) && (
            <Button size="sm" icon={StepForward} disabled={!canAdd} onClick={appendPulse}>
              {t('addPulse')}
            </Button>
          )}
          <Button size="sm" icon={ClipboardPaste} onClick={() => setWriting(true)}>
            {t('asText')}
          </Button>
        </div>
      )}
      {test.rows.length > 0 && (
        <TestGrid
          {...{ test, columns, current }}
          results={run?.rows ?? []}
          onShow={show}
          onChange={canEdit ? (rows) => onSave({ ...test, rows }) : undefined}
        />
      )}
      <p className={styles.hint}>{t(test.rows.length ? 'hint' : 'noRows')}</p>
      {run && run.rows.length > 0 && <Waveforms block={run.waveform} name={test.name} />}
      {isWriting && (
        <TestTextDialog
          test={test}
          onSave={(vectors) => onSave({ ...test, ...vectors })}
          onClose={() => setWriting(false)}
        />
      )}
    </>
  );
}
