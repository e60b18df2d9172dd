import { vectorOf, type Specification } from '@sintez/core/boolean';
import { symbol } from '@sintez/core/derivation';
import { busColumns, type Bus, type BusColumn } from '@sintez/core/formats';
import { useTranslations } from 'next-intl';
import { useId, useState, type CSSProperties, type KeyboardEvent } from 'react';
import { MathText } from '../../../derivation/math-text.tsx';
import type { Peer } from '../../live/presence.ts';
import { cellAfter, NEXT_VALUE, valueTyped, type Cell, type Value } from './grid-keys.ts';
import styles from './grid.module.css';
import { ROW_HEIGHT, rowWindow } from './row-window.ts';
import { useViewport } from './use-viewport.ts';

interface Props {
  spec: Specification & { buses?: Bus[] };
  valueAt(cell: Cell): Value;
  peerAt(cell: Cell): Peer | undefined;
  onFocus(cell: Cell | undefined): void;
  /** Absent when the table cannot be changed. */
  onSet?(cell: Cell, value: Value): void;
}

const clamp = (value: number, count: number) => Math.max(0, Math.min(value, count - 1));

const headsOf = (names: readonly string[], className?: string) =>
  names.map((name) => (
    <div key={name} role="columnheader" title={name} className={className}>
      <MathText notation={symbol(name)} />
    </div>
  ));

const namesOf = (columns: readonly { name: string }[]) => columns.map(({ name }) => name);

const numbersOn = (row: number, columns: BusColumn[]) =>
  columns.map(({ name, cell }) => (
    <div key={name} role="gridcell" className={styles.bus}>
      {cell(row)}
    </div>
  ));

export function TruthGrid({ spec, valueAt, peerAt, onFocus, onSet }: Props) {
  const { inputs, outputs } = spec;
  const { operands, results } = busColumns(spec);
  const t = useTranslations('function');
  const id = useId();
  const rowCount = 2 ** inputs.length;
  const { ref, height, scrollTop } = useViewport();
  // The header covers one row of the viewport.
  const bodyHeight = Math.max(0, height - ROW_HEIGHT);
  const shown = rowWindow(rowCount, bodyHeight, scrollTop);
  const inside = ({ row, column }: Cell) => ({
    row: clamp(row, rowCount),
    column: clamp(column, outputs.length),
  });
  const [chosen, setChosen] = useState<Cell>({ row: 0, column: 0 });
  const active = inside(chosen);
  const idOf = ({ row, column }: Cell) => `${id}-${row}-${column}`;

  function choose(cell: Cell): void {
    setChosen(cell);
    onFocus(cell);
  }

  function moveTo(wanted: Cell): void {
    const cell = inside(wanted);
    choose(cell);
    document
      .getElementById(idOf({ ...cell, row: active.row }))
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    ref.current!.scrollTop = shown.scrollTopFor(cell.row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const typed = valueTyped(event.key);
    const next = cellAfter(typed ? 'ArrowDown' : event.key, active, Math.floor(bodyHeight / ROW_HEIGHT));
    const cycles = event.key === ' ' || event.key === 'Enter';
    if (typed || cycles) onSet?.(active, typed ?? NEXT_VALUE[valueAt(active)]);
    if (next) moveTo(next);
    if (next || cycles) event.preventDefault();
  }

  function drawCell(cell: Cell) {
    const [value, peer] = [valueAt(cell), peerAt(cell)];
    return (
      <div
        key={cell.column}
        id={idOf(cell)}
        role="gridcell"
        className={styles.output}
        aria-selected={cell.row === active.row && cell.column === active.column}
        data-value={value}
        data-peer={peer?.name}
        style={peer && ({ '--peer': peer.color } as CSSProperties)}
        onClick={() => {
          choose(cell);
          onSet?.(cell, NEXT_VALUE[value]);
        }}
      >
        {value}
      </div>
    );
  }

  return (
    <div
      ref={ref}
      role="grid"
      tabIndex={0}
      className={styles.grid}
      style={{ '--row': `${ROW_HEIGHT}px`, '--digits': String(rowCount).length } as CSSProperties}
      aria-label={t('table')}
      aria-rowcount={rowCount + 1}
      aria-readonly={!onSet}
      aria-activedescendant={active.row >= shown.first && active.row < shown.end ? idOf(active) : undefined}
      onKeyDown={onKeyDown}
      onFocus={() => onFocus(active)}
      onBlur={() => onFocus(undefined)}
    >
      <div className={styles.sheet}>
        <div role="row" aria-rowindex={1} className={styles.head}>
          <div role="columnheader" className={styles.number}>
            {t('rowNumber')}
          </div>
          {headsOf(inputs, styles.input)}
          {headsOf(namesOf(operands), styles.bus)}
          {headsOf(namesOf(outputs), styles.output)}
          {headsOf(namesOf(results), styles.bus)}
        </div>
        <div role="rowgroup" className={styles.body} style={{ height: shown.height }}>
          <div style={{ translate: `0 ${shown.offset}px` }}>
            {Array.from({ length: shown.end - shown.first }, (_, index) => shown.first + index).map((row) => (
              <div
                key={row}
                role="row"
                aria-rowindex={row + 2}
                className={styles.row}
                data-fourth={row % 4 === 3 || undefined}
              >
                <div role="rowheader" className={styles.number}>
                  {row}
                </div>
                {[...vectorOf(row, inputs.length)].map((bit, input) => (
                  <div key={input} role="gridcell" className={styles.input} data-bit={bit}>
                    {bit}
                  </div>
                ))}
                {numbersOn(row, operands)}
                {outputs.map((_, column) => drawCell({ row, column }))}
                {numbersOn(row, results)}
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
