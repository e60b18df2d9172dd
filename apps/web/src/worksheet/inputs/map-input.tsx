import { cubeContains, cubeFormula, notationOf } from '@sintez/core/boolean';
import { plainText } from '@sintez/core/derivation';
import { answerTo, cellKey, fieldOf } from '@sintez/coursework/worksheet';
import { drawMapSheet, type MapCell } from '@sintez/render';
import { Plus, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useRef, useState, type KeyboardEvent } from 'react';
import { HighlightScope } from '../../derivation/highlight-scope.tsx';
import { MathText } from '../../derivation/math-text.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import type { InputProps } from '../sheet.ts';
import { valueAmong } from './grid-entry.ts';
import styles from './inputs.module.css';
import { cellsBetween, cellToward, loopAround } from './map-cells.ts';
import { Overlay, placeOn } from './overlay.tsx';

/** As many as the renderer has. */
const HUES = 7;

export function MapInput({ step, input, answer, attempt, verdict, editing }: InputProps<'map'>) {
  const t = useTranslations('worksheet.map');
  const locale = useLocale();
  const { inputs, output, covers } = input;
  const [picked, setPicked] = useState<string[]>([]);
  const [dragged, setDragged] = useState<string[]>([]);
  const [active, setActive] = useState('0'.repeat(inputs.length));
  const anchor = useRef<MapCell>(undefined);

  const own = answerTo(attempt, input.table);
  const table = Array.from(
    { length: 2 ** inputs.length },
    (_, row) => valueAmong(['0', '1', 'd'], fieldOf(own, cellKey(`${row}`, output))) ?? '·',
  ).join('');
  const loops = Object.keys(answer.fields)
    .filter((cube) => /^[01X]+$/.test(cube) && cube.length === inputs.length)
    .sort()
    .map((cube) => ({
      cube,
      ref: cube,
      label: notationOf(cubeFormula(cube, inputs, covers === '1' ? 'dnf' : 'cnf')),
    }));
  const { figure, cells } = drawMapSheet({ kind: 'map', caption: step.title, inputs, table, covers, loops });
  const pending = loopAround([...picked, ...dragged]);

  function drop(): void {
    anchor.current = undefined;
    setPicked([]);
    setDragged([]);
  }

  function add(cube: string): void {
    editing!.set({ [cube]: '1' });
    drop();
  }

  const toggle = (vector: string) =>
    setPicked(picked.includes(vector) ? picked.filter((other) => other !== vector) : [...picked, vector]);

  function onKeyDown(event: KeyboardEvent, cell: MapCell): void {
    const next = cellToward(cells, cell, event.key);
    const over = loops.findLast(({ cube }) => cubeContains(cube, cell.vector));
    if (next) {
      if (event.shiftKey) setPicked([...new Set([...picked, cell.vector, next.vector])]);
      event.currentTarget
        .parentElement!.querySelector<HTMLElement>(`[data-vector="${next.vector}"]`)!
        .focus();
    } else if (event.key === 'Enter') add(pending || cell.vector);
    else if (event.key === 'Escape') drop();
    else if (over && (event.key === 'Delete' || event.key === 'Backspace')) editing!.set({ [over.cube]: '' });
    else return;
    event.preventDefault();
  }

  function cellView(cell: MapCell) {
    const { vector } = cell;
    const look = {
      className: styles.mapCell,
      style: placeOn(figure, cell),
      'data-fault': vector === verdict?.vector || undefined,
    };
    if (!editing) return look['data-fault'] && <span key={vector} {...look} />;
    return (
      <button
        key={vector}
        {...look}
        type="button"
        data-vector={vector}
        data-pending={(pending && cubeContains(pending, vector)) || undefined}
        aria-label={`${vector}: ${table[parseInt(vector, 2)]}`}
        aria-pressed={picked.includes(vector)}
        tabIndex={vector === active ? 0 : -1}
        onFocus={() => setActive(vector)}
        onClick={() => toggle(vector)}
        onKeyDown={(event) => onKeyDown(event, cell)}
        onPointerDown={() => (anchor.current = cell)}
        onPointerEnter={({ buttons }) => {
          if (buttons !== 1) anchor.current = undefined;
          const from = anchor.current;
          setDragged(from && from.vector !== vector ? cellsBetween(cells, from, cell) : []);
        }}
        onPointerUp={() => dragged.length > 0 && add(pending)}
      />
    );
  }

  return (
    <HighlightScope className={layout.stack}>
      {editing && <p className={layout.muted}>{t('hint')}</p>}
      {editing && table.includes('·') && attempt.task.steps.some(({ id }) => id === input.table) && (
        <Notice tone="neutral">{t('noTable')}</Notice>
      )}
      <div onPointerLeave={() => setDragged([])}>
        <Overlay figure={figure} isReadOnly={!editing} label={plainText(step.title, locale)}>
          {cells.map(cellView)}
        </Overlay>
      </div>
      {editing && (
        <div className={layout.wrap}>
          <Button icon={Plus} disabled={!pending} onClick={() => add(pending)}>
            {t('add', { cube: pending })}
          </Button>
          {picked.length > 0 && (
            <Button variant="ghost" onClick={drop}>
              {t('drop')}
            </Button>
          )}
        </div>
      )}
      <ol className={styles.loops} aria-label={t('loops')}>
        {loops.map(({ cube, label }, at) => (
          <li key={cube} data-ref={cube}>
            <b style={{ background: `var(--series-${(at % HUES) + 1})` }}>{at + 1}</b>
            <code>{cube}</code>
            <MathText notation={label} />
            {editing && (
              <IconButton
                icon={X}
                size="sm"
                label={t('remove', { cube })}
                onClick={() => editing.set({ [cube]: '' })}
              />
            )}
          </li>
        ))}
      </ol>
    </HighlightScope>
  );
}
