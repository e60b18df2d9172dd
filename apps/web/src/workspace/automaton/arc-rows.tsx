import type { SketchArc } from '@sintez/core/sketch';
import { automatonEdits } from '@sintez/documents';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import styles from './automaton.module.css';
import { StateCell, TextCell, usePage } from './cells.tsx';
import type { Editing } from './editing.ts';
import { addArc } from './edits.ts';

interface Props extends Editing {
  arcs: readonly SketchArc[];
  /** The ends of the arc that the button adds. */
  fresh: { from: string; to: string };
  /** The ends that can be chosen. */
  ends: readonly ('from' | 'to')[];
}

/** A row that is added comes last, wherever its id would sort, so that no row moves under the pointer. */
function useSteadyOrder(arcs: readonly SketchArc[]): SketchArc[] {
  const [ranks, setRanks] = useState<ReadonlyMap<string, number>>(new Map());
  const ordered = arcs.toSorted((a, b) => (ranks.get(a.id) ?? ranks.size) - (ranks.get(b.id) ?? ranks.size));
  if (arcs.some(({ id }) => !ranks.has(id))) setRanks(new Map(ordered.map(({ id }, rank) => [id, rank])));
  return ordered;
}

/** Arcs as a list of rows. */
export function ArcRows({ sketch, change, canEdit, faulty, picked, fresh, ends, ...given }: Props) {
  const arcs = useSteadyOrder(given.arcs);
  const t = useTranslations('automaton');
  const { states, settings } = sketch;
  const { shown, first, pager, turnToEnd } = usePage(
    arcs,
    50,
    'arcs',
    arcs.findIndex(({ id }) => picked?.has(id)),
  );
  const columns = [...ends, 'condition' as const, ...(settings.model === 'moore' ? [] : ['output' as const])];

  function cell(arc: SketchArc, column: (typeof columns)[number], number: number) {
    const common = { label: t('ofArc', { field: t(`fields.${column}`), number }), disabled: !canEdit };
    return column === 'from' || column === 'to' ? (
      <StateCell
        {...common}
        states={states}
        value={arc[column]}
        optional={column === 'to'}
        onChange={(state) => change.step((doc) => automatonEdits.changeArc(doc, arc.id, { [column]: state }))}
      />
    ) : (
      <TextCell
        {...common}
        value={arc[column]}
        invalid={column === 'condition' && faulty.has(arc.id)}
        placeholder={column === 'condition' && settings.over === 'bits' ? t('always') : '–'}
        onChange={(text) => change.typed((doc) => automatonEdits.changeArc(doc, arc.id, { [column]: text }))}
      />
    );
  }

  return (
    <div className={styles.arcs}>
      {arcs.length > 0 && (
        <table className={styles.rows} aria-label={t('arcs')}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col" data-column={column}>
                  {t(`fields.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((arc, at) => (
              <tr key={arc.id} data-picked={picked?.has(arc.id) || undefined}>
                {columns.map((column) => (
                  <td key={column}>{cell(arc, column, first + at + 1)}</td>
                ))}
                {canEdit && (
                  <td data-column="button">
                    <IconButton
                      size="sm"
                      icon={X}
                      label={t('removeArc', { number: first + at + 1 })}
                      onClick={() => change.step((doc) => automatonEdits.remove(doc, [arc.id]))}
                    />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className={layout.wrap}>
        {canEdit && (
          <Button
            size="sm"
            icon={Plus}
            onClick={() => {
              change.step((doc) => addArc(doc, sketch, fresh.from, fresh.to));
              turnToEnd();
            }}
          >
            {t('addArc')}
          </Button>
        )}
        {pager}
        <span className={styles.syntax}>{t(`syntax.${settings.over}`)}</span>
      </div>
    </div>
  );
}
