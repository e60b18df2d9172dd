import { plainText, symbol } from '@sintez/core/derivation';
import { answerCircuitOf, cellKey, type Attempt, type GridInput as Grid } from '@sintez/coursework/worksheet';
import { useLocale, useTranslations } from 'next-intl';
import { useRef, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { Localized } from '../../derivation/localized.tsx';
import layout from '../../ui/layout.module.css';
import { useToast } from '../../ui/toast.tsx';
import { cellAfter, type Cell } from '../../workspace/function/grid/grid-keys.ts';
import { faultyField, typedIn, type InputProps } from '../sheet.ts';
import { pastedCells, valueAmong } from './grid-entry.ts';
import styles from './grid.module.css';
import { reading } from './reading.ts';

const PAGE_ROWS = 8;
const MAX_CELL_LENGTH = 200;

/** With a column for each helper function of the person's own circuit. */
function columnsOf({ columns, helpersOf }: Grid, attempt: Attempt): Grid['columns'] {
  const source = attempt.task.steps.find(({ id }) => id === helpersOf);
  const signals = source && reading(() => answerCircuitOf(source, attempt)).value?.signals;
  const helpers = [...(signals?.keys() ?? [])].filter((name) => !columns.some(({ key }) => key === name));
  return [...helpers.map((key) => ({ key, title: symbol(key) })), ...columns];
}

export function GridInput({ step, input, answer, attempt, verdict, editing }: InputProps<'grid'>) {
  const t = useTranslations('worksheet.grid');
  const locale = useLocale();
  const toast = useToast();
  const body = useRef<HTMLTableSectionElement>(null);
  const [active, setActive] = useState<string>();
  const { heads, rows, values } = input;
  const columns = columnsOf(input, attempt);
  const fieldAt = ({ row, column }: Cell) => cellKey(rows[row]!.key, columns[column]!.key);
  const fault = faultyField(verdict);

  function moveTo({ row, column }: Cell): void {
    const line = body.current!.rows[Math.max(0, Math.min(row, rows.length - 1))]!;
    const control = line.querySelectorAll('input')[column];
    control?.focus();
    if (!values) control?.select();
  }

  function cycle(field: string): void {
    if (values) editing!.set({ [field]: values[values.indexOf(typedIn(answer, field)) + 1] ?? '' });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>, cell: Cell): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, currentTarget } = event;
    const { selectionStart, selectionEnd, value: text } = currentTarget;
    const isCaretKey = {
      ArrowLeft: selectionEnd !== 0,
      ArrowRight: selectionStart !== text.length,
      Home: true,
      End: true,
    }[key];
    const next = cellAfter(key === 'Enter' ? 'ArrowDown' : key, cell, PAGE_ROWS);
    const value = values && valueAmong(values, key);
    if (next && (values || !isCaretKey)) moveTo(next);
    else if (!values) return;
    else if (value) {
      editing!.set({ [fieldAt(cell)]: value }, 'typed');
      moveTo({ ...cell, row: cell.row + 1 });
    } else if (key === ' ') cycle(fieldAt(cell));
    else if (key === 'Delete' || key === 'Backspace') editing!.set({ [fieldAt(cell)]: '' });
    else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent, from: Cell): void {
    const text = event.clipboardData.getData('text/plain');
    if (!values && !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const fields: Record<string, string> = {};
    const pasted = pastedCells(text, { heads: heads.length, columns: columns.length, values });
    for (const [down, line] of pasted.entries())
      for (const [across, typed] of line.entries()) {
        const cell = { row: from.row + down, column: from.column + across };
        if (cell.row >= rows.length || cell.column >= columns.length)
          return toast(t('tooLarge', { rows: pasted.length, columns: line.length }), 'danger');
        const value = values && typed ? valueAmong(values, typed) : typed;
        if (value === undefined || value.length > MAX_CELL_LENGTH)
          return toast(t('badValue', { text: typed.slice(0, 20), row: down + 1 }), 'danger');
        fields[fieldAt(cell)] = value;
      }
    editing!.set(fields);
  }

  function cellView(cell: Cell, rowName: string) {
    const field = fieldAt(cell);
    const typed = typedIn(answer, field);
    const peer = editing?.peerAt(field);
    const isFirst = !cell.row && !cell.column;
    return (
      <td
        key={field}
        className={styles.cell}
        data-fault={field === fault || undefined}
        title={peer?.name}
        style={peer && { boxShadow: `inset 0 0 0 2px ${peer.color}` }}
      >
        {editing ? (
          <input
            aria-label={`${plainText(columns[cell.column]!.title, locale)}, ${rowName}`}
            aria-invalid={field === fault}
            value={typed}
            readOnly={Boolean(values)}
            maxLength={MAX_CELL_LENGTH}
            style={{ minWidth: `${Math.max(values ? 3 : 6, typed.length) + 2}ch` }}
            tabIndex={!values || isFirst || field === active ? 0 : -1}
            spellCheck={false}
            autoComplete="off"
            onChange={({ target }) => editing.set({ [field]: target.value }, 'typed')}
            onClick={() => cycle(field)}
            onFocus={() => {
              setActive(field);
              editing.focus(field);
            }}
            onKeyDown={(event) => onKeyDown(event, cell)}
            onPaste={(event) => onPaste(event, cell)}
          />
        ) : (
          <span>{typed}</span>
        )}
      </td>
    );
  }

  return (
    <>
      {editing && (
        <p className={layout.muted}>
          {values ? t('valuesHint', { values: values.join(', ') }) : t('textHint')}
        </p>
      )}
      <div className={styles.scroller} tabIndex={editing ? undefined : 0}>
        <table className={styles.grid} aria-label={plainText(step.title, locale)}>
          <thead>
            <tr>
              {[...heads, ...columns.map(({ title }) => title)].map((title, at) => (
                <th key={at} scope="col">
                  <Localized content={title} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody ref={body}>
            {rows.map(({ key, cells }, row) => {
              const names = cells.map((cell) => plainText(cell, locale));
              const rowName =
                names.join(names.every(({ length }) => length === 1) ? '' : ' ') || `${row + 1}`;
              return (
                <tr key={key}>
                  {cells.map((cell, at) => (
                    <td key={at}>
                      <Localized content={cell} />
                    </td>
                  ))}
                  {columns.map((_, column) => cellView({ row, column }, rowName))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}
