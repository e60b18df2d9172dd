import type { Diagnostic } from '@sintez/core/derivation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import layout from '../../ui/layout.module.css';
import frame from '../canvas/frame.module.css';
import { NodeProblems } from '../canvas/node-problems.tsx';
import type { LiveDocument } from '../live/live-document.ts';
import { UndoButtons } from '../live/undo-buttons.tsx';
import { ArcRows } from './arc-rows.tsx';
import styles from './automaton.module.css';
import type { Editing } from './editing.ts';
import { LetterTables } from './letter-tables.tsx';
import { StateButtons, StateRows, useStatePage } from './state-rows.tsx';

function BitTables(editing: Editing) {
  const t = useTranslations('automaton');
  const page = useStatePage(editing);
  const { arcs, states } = editing.sketch;
  const from = arcs.at(-1)?.from ?? states[0]?.id;
  return (
    <>
      <h3>{t('states')}</h3>
      <table className={styles.grid} aria-label={t('states')}>
        <StateRows {...editing} page={page} />
      </table>
      <StateButtons {...editing} page={page} />
      {from && (
        <>
          <h3>{t('transitions')}</h3>
          <ArcRows {...editing} arcs={arcs} fresh={{ from, to: from }} ends={['from', 'to']} />
        </>
      )}
    </>
  );
}

interface Props {
  live: LiveDocument;
  editing: Editing;
  diagnostics: readonly Diagnostic[];
  summary: ReactNode;
  tools: ReactNode;
}

/** The same document as the graph, in tables. */
export function TableEditor({ live, editing, diagnostics, summary, tools }: Props) {
  const t = useTranslations('automaton');
  const { canEdit, sketch } = editing;
  const sheet = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState<ReadonlySet<string>>();
  useEffect(() => {
    sheet.current?.querySelector<HTMLElement>('[data-picked] :is(input, select)')?.focus();
  }, [picked]);

  function undoByKeys(event: KeyboardEvent): void {
    if (!canEdit || !(event.ctrlKey || event.metaKey) || !['KeyZ', 'KeyY'].includes(event.code)) return;
    event.preventDefault();
    live.undo[event.code === 'KeyZ' && !event.shiftKey ? 'undo' : 'redo']();
  }

  const Tables = sketch.settings.over === 'letters' ? LetterTables : BitTables;
  return (
    <section className={frame.frame} aria-label={t('label')}>
      <div className={frame.toolbar}>
        <div className={frame.summary}>{summary}</div>
        {canEdit && <UndoButtons undo={live.undo} />}
        {tools}
      </div>
      <div ref={sheet} className={styles.tables} tabIndex={-1} onKeyDown={undoByKeys}>
        <Tables {...editing} picked={diagnostics.length ? picked : undefined} />
        {canEdit && <p className={layout.muted}>{t('paste.hint')}</p>}
      </div>
      <div className={styles.problems}>
        <NodeProblems diagnostics={diagnostics} reveal={(ids) => setPicked(new Set(ids))} />
      </div>
    </section>
  );
}
