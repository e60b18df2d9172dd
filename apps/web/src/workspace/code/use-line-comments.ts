import { Compartment } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { append } from '@sintez/core/collections';
import { lineFinder, pinLine } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent } from 'react';
import type * as Y from 'yjs';
import { useToast } from '../../ui/toast.tsx';
import { placeOf, useComments, type Thread } from '../comments/comments.ts';
import { commentGutter, setMarks } from './comment-gutter.ts';
import { useText } from './use-text.ts';

export const commentsSlot = new Compartment();

function byLine(threads: readonly Thread[], text: Y.Text): Map<number, Thread[]> {
  const lineOf = lineFinder(text);
  const lines = new Map<number, Thread[]>();
  for (const thread of threads) {
    const { pin } = placeOf(thread);
    const line = pin && lineOf(pin);
    if (line) append(lines, line, thread);
  }
  return lines;
}

/** Shows a document's threads in its text. Returns the command that starts one at the cursor. */
export function useLineComments(view: EditorView | undefined, text: Y.Text): () => void {
  const t = useTranslations('comments');
  const toast = useToast();
  const { threads, shown, show, draft, start, revealed } = useComments();
  const source = useText(text);

  function startOn(line: number) {
    const pin = pinLine(text, line);
    if (pin) start({ pin });
    else toast(t('blankLine'), 'neutral');
  }

  /** Goes through the line's threads, and then to a new one. */
  const openLine = useEffectEvent((line: number) => {
    const own = byLine(threads ?? [], text).get(line) ?? [];
    const next = own[own.findIndex(({ id }) => id === shown) + 1];
    if (next) show(next.id);
    else startOn(line);
  });

  const offer = t('onLine');
  useEffect(
    () =>
      view?.dispatch({ effects: commentsSlot.reconfigure(commentGutter(offer, (line) => openLine(line))) }),
    [view, offer],
  );

  useEffect(() => {
    const lines = [...byLine(threads ?? [], text)].map(([line, { length: count }]) => ({
      line,
      count,
      title: t('threads', { count }),
    }));
    const thread = threads?.find(({ id }) => id === shown);
    const pin = (thread ? placeOf(thread) : draft)?.pin;
    view?.dispatch({ effects: setMarks.of({ lines, chosen: pin && lineFinder(text)(pin) }) });
  }, [view, text, source, threads, shown, draft, t]);

  useEffect(() => {
    const line = revealed?.pin && lineFinder(text)(revealed.pin);
    if (view && line && line <= view.state.doc.lines)
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.doc.line(line).from) });
  }, [view, text, revealed]);

  return () => view && startOn(view.state.doc.lineAt(view.state.selection.main.head).number);
}
