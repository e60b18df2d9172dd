import { readCell, type BoundColumn, type RowResult, type Vectors } from '@sintez/core/waveforms';
import { Check, ChevronLeft, ChevronRight, Trash2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button, IconButton } from '../../../ui/button.tsx';
import layout from '../../../ui/layout.module.css';
import { ValueInput } from '../simulation/value-input.tsx';
import styles from './results.module.css';

const CELLS_A_PAGE = 600;

interface Props {
  test: Vectors;
  /** Empty while the columns do not fit the circuit. */
  columns: readonly BoundColumn[];
  results: readonly RowResult[];
  /** The row that was last shown or added. The page follows it. */
  current?: number;
  onShow(row: number): void;
  onChange?(rows: string[][]): void;
}

export function TestGrid({
  test: { columns: names, rows },
  columns,
  results,
  current,
  onShow,
  onChange,
}: Props) {
  const t = useTranslations('simulation.tests');
  const size = Math.min(64, Math.ceil(CELLS_A_PAGE / Math.max(1, names.length)));
  const [turned, turn] = useState<{ page: number; current?: number }>({ page: 0 });
  const wanted = turned.current === current ? turned.page : Math.floor((current ?? 0) / size);
  const page = Math.min(wanted, Math.ceil(rows.length / size) - 1);
  const [from, to] = [page * size, Math.min(rows.length, (page + 1) * size)];
  const outputs = columns.flatMap(({ role }, at) => (role === 'output' ? at : []));
  const edge = (at: number) => (at && columns[at]?.role !== columns[at - 1]?.role ? styles.edge : undefined);

  function cellOf(row: number, at: number) {
    const [value, check] = [rows[row]![at] ?? '', results[row]?.outputs[outputs.indexOf(at)]];
    const actual = check?.actual ?? 'X';
    const change = (cell: string) =>
      onChange?.(
        rows.with(
          row,
          names.map((_, place) => (place === at ? cell : (rows[row]![place] ?? 'X'))),
        ),
      );
    return (
      <td key={at} className={edge(at)}>
        {onChange ? (
          <ValueInput
            className={styles.cell}
            label={t('cell', { row: row + 1, name: names[at]! })}
            expected={t('cellExpected')}
            value={value}
            read={readCell}
            onChange={change}
          />
        ) : (
          value
        )}
        {check && !check.passed && (
          <b
            className={styles.actual}
            role="img"
            aria-label={t('actual', { actual })}
            title={t('actual', { actual })}
          >
            ≠{actual}
          </b>
        )}
      </td>
    );
  }

  function rowOf(row: number) {
    const passed = results[row]?.passed;
    const Verdict = passed ? Check : X;
    return (
      <tr
        key={row}
        data-failed={passed === false || undefined}
        aria-current={row === current}
        onClick={() => onShow(row)}
      >
        <th scope="row">
          <button type="button" aria-label={t('showRow', { row: row + 1, passed: String(passed) })}>
            {passed !== undefined && <Verdict size={14} className={passed ? styles.passed : styles.failed} />}
            {row + 1}
          </button>
        </th>
        {names.map((_, at) => cellOf(row, at))}
        {onChange && (
          <td className={styles.remove} onClick={(event) => event.stopPropagation()}>
            <Button
              variant="ghost"
              size="sm"
              icon={Trash2}
              aria-label={t('removeRow', { row: row + 1 })}
              onClick={() => onChange(rows.toSpliced(row, 1))}
            />
          </td>
        )}
      </tr>
    );
  }

  return (
    <div className={layout.tight}>
      <div className={styles.grid} role="group" aria-label={t('rows')} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t('number')}</th>
              {names.map((name, at) => (
                <th key={at} scope="col" className={edge(at)}>
                  {name}
                </th>
              ))}
              {onChange && <td />}
            </tr>
          </thead>
          <tbody>{rows.slice(from, to).map((_, at) => rowOf(from + at))}</tbody>
        </table>
      </div>
      {rows.length > size && (
        <div className={layout.row}>
          <IconButton
            icon={ChevronLeft}
            size="sm"
            label={t('earlier')}
            disabled={!page}
            onClick={() => turn({ page: page - 1, current })}
          />
          <span className={layout.muted}>{t('page', { from: from + 1, to, count: rows.length })}</span>
          <IconButton
            icon={ChevronRight}
            size="sm"
            label={t('later')}
            disabled={to === rows.length}
            onClick={() => turn({ page: page + 1, current })}
          />
        </div>
      )}
    </div>
  );
}
