import { useFormatter, useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useMemo, useState, type KeyboardEvent, type MouseEvent, type SyntheticEvent } from 'react';
import type { BoardRowFragment, StepStatus } from '../generated/graphql.ts';
import { pathOf, withQuery, type Filter } from './addresses.ts';
import { moved, type Cell } from './grid-moves.ts';
import { GridRow, SIGNS, type Column } from './grid-row.tsx';
import styles from './grid.module.css';

const STATUSES = Object.keys(SIGNS) as StepStatus[];

function cellOf({ target }: SyntheticEvent): Cell | undefined {
  const cell = (target as Element).closest<HTMLTableCellElement>('td, th');
  return cell ? { row: cell.closest('tr')!.sectionRowIndex, column: cell.cellIndex } : undefined;
}

/** Students by steps. It is one stop for Tab, and its body handles the events of all its cells. */
export function Grid({ rows, steps, filter }: { rows: BoardRowFragment[]; steps: Column[]; filter: Filter }) {
  const t = useTranslations('dashboard');
  const statusName = useTranslations('worksheet.status');
  const format = useFormatter();
  const router = useRouter();
  const [cursor, setCursor] = useState<Cell>({ row: 0, column: 0 });
  const last = { row: rows.length - 1, column: steps.length + 2 };
  const names = useMemo(
    () =>
      Object.fromEntries(STATUSES.map((status) => [status, statusName(status)])) as Record<
        StepStatus,
        string
      >,
    [statusName],
  );

  function hrefOf({ row, column }: Cell) {
    const path = pathOf(rows[row]!);
    return path && withQuery(path, { ...filter, step: steps[column - 1]?.id });
  }
  function open(event: MouseEvent | KeyboardEvent) {
    const cell = cellOf(event);
    const href = cell && hrefOf(cell);
    if (!href) return;
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) window.open(href);
    else router.push(href);
  }
  function onKeyDown(event: KeyboardEvent<HTMLTableSectionElement>) {
    if (event.key === 'Enter') return open(event);
    const goal =
      !event.altKey && moved(cellOf(event) ?? cursor, event.key, event.ctrlKey || event.metaKey, last);
    if (!goal) return;
    event.preventDefault();
    event.currentTarget.rows[goal.row]?.cells[goal.column]?.focus();
  }
  const shareRight = (at: number) =>
    rows.filter(({ statuses }) => statuses[at] === 'CORRECT' || statuses[at] === 'FOLLOWS').length /
    rows.length;

  return (
    <>
      <div className={styles.frame}>
        <table role="grid" aria-label={t('grid')} aria-readonly className={styles.grid}>
          <thead>
            <tr>
              <th scope="col">{t('student')}</th>
              {steps.map(({ id, title }) => (
                <th key={id} scope="col" title={title} className={styles.step}>
                  <span>{title}</span>
                </th>
              ))}
              <th scope="col" className={styles.score}>
                {t('score')}
              </th>
              <th scope="col">{t('filter.stage')}</th>
            </tr>
          </thead>
          <tbody onClick={open} onKeyDown={onKeyDown} onFocus={(event) => setCursor(cellOf(event) ?? cursor)}>
            {rows.map((row, at) => (
              <GridRow
                key={row.member.id}
                row={row}
                steps={steps}
                names={names}
                href={hrefOf({ row: at, column: 0 })}
                cursor={
                  at === Math.min(cursor.row, last.row) ? Math.min(cursor.column, last.column) : undefined
                }
              />
            ))}
          </tbody>
          {steps.length > 0 && (
            <tfoot>
              <tr>
                <th scope="row">{t('shareRight')}</th>
                {steps.map(({ id }, at) => (
                  <td key={id}>{format.number(Math.round(100 * shareRight(at)))}</td>
                ))}
                <td colSpan={2} />
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      <p className={styles.legend}>
        {steps.length > 0 &&
          STATUSES.filter((status) => status !== 'ANSWERED').map((status) => (
            <span key={status}>
              <b data-status={status}>{SIGNS[status]}</b> {names[status]}
            </span>
          ))}
        <span>{t('gridKeys')}</span>
      </p>
    </>
  );
}
