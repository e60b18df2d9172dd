import { EMPTY_GRID, setRow } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useState, type KeyboardEvent } from 'react';
import { PaneHeader } from '../../frame/panes.tsx';
import { OWN_EDIT, type LiveDocument } from '../../live/live-document.ts';
import { setFocus, usePeers } from '../../live/presence.ts';
import type { Analysis } from '../analysis/use-analysis.ts';
import type { Cell, Value } from './grid-keys.ts';
import styles from './grid.module.css';
import { TruthGrid } from './truth-grid.tsx';

interface Props {
  live: LiveDocument;
  canEdit: boolean;
  source: string;
  analysis: Analysis;
}

export function GridPane({ live, canEdit, source, analysis: { spec, status, reading } }: Props) {
  const t = useTranslations('function');
  const peers = usePeers(live.awareness);
  const shown = spec ?? EMPTY_GRID;
  const keyOf = ({ row, column }: Cell) => `${shown.outputs[column]!.name}(${row})`;
  // Until the text has been read again, so that a quick second click goes on from the first.
  const [clicked, setClicked] = useState<Record<string, Value>>({});
  if (reading?.source === source && Object.keys(clicked).length) setClicked({});
  const editable = canEdit && (status === 'empty' || Boolean(reading?.spec));

  function set(cell: Cell, value: Value): void {
    live.undo.stopCapturing();
    setRow(live.doc, spec, shown.outputs[cell.column]!.name, cell.row, value, OWN_EDIT);
    setClicked((earlier) => ({ ...earlier, [keyOf(cell)]: value }));
  }

  function undoByKey(event: KeyboardEvent): void {
    if (!canEdit || !(event.ctrlKey || event.metaKey) || !['KeyZ', 'KeyY'].includes(event.code)) return;
    event.preventDefault();
    if (event.code === 'KeyY' || event.shiftKey) live.undo.redo();
    else live.undo.undo();
  }

  return (
    <>
      <PaneHeader title={t('table')}>
        {canEdit && <span className={styles.hint}>{t(status === 'stale' ? 'gridLocked' : 'gridHint')}</span>}
      </PaneHeader>
      <div
        className={styles.frame}
        data-stale={(spec && status === 'stale') || undefined}
        onKeyDown={undoByKey}
      >
        {!spec && status === 'stale' && <p className={styles.none}>{t('noTable')}</p>}
        {(spec || status === 'empty') && (
          <TruthGrid
            spec={shown}
            valueAt={(cell) => clicked[keyOf(cell)] ?? (shown.outputs[cell.column]!.table[cell.row] as Value)}
            peerAt={(cell) => peers.find(({ focus }) => focus === keyOf(cell))}
            onFocus={(cell) => setFocus(live.awareness, cell ? keyOf(cell) : null)}
            onSet={editable ? set : undefined}
          />
        )}
      </div>
    </>
  );
}
