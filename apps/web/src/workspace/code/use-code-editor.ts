import { defaultKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { plainText, type Diagnostic, type Locale } from '@sintez/core/derivation';
import { useEffect, useState } from 'react';
import { yCollab, yUndoManagerKeymap } from 'y-codemirror.next';
import type * as Y from 'yjs';
import { codeTheme } from './code-theme.ts';
import { commentsSlot, useLineComments } from './use-line-comments.ts';
import type { LiveDocument } from '../live/live-document.ts';

const settingsSlot = new Compartment();

/** The editor must count characters as Yjs does, so only \n ends a line, and pasted line ends become it. */
const lineEnds = [
  EditorState.lineSeparator.of('\n'),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
];

/** CodeMirror on a live text, with teammates' cursors and this person's undo. Memoise `settings`. */
export function useSharedEditor(live: LiveDocument, text: Y.Text, settings: Extension) {
  const [parent, mount] = useState<HTMLElement | null>(null);
  const [view, setView] = useState<EditorView>();

  useEffect(() => {
    if (!parent) return;
    const created = new EditorView({
      parent,
      doc: text.toString(),
      extensions: [
        lineEnds,
        lineNumbers(),
        commentsSlot.of([]),
        drawSelection(),
        highlightSpecialChars(),
        EditorView.lineWrapping,
        keymap.of([...yUndoManagerKeymap, ...defaultKeymap]),
        yCollab(text, live.awareness, { undoManager: live.undo }),
        codeTheme,
        settingsSlot.of([]),
      ],
    });
    setView(created);
    return () => created.destroy();
  }, [parent, live, text]);

  useEffect(() => view?.dispatch({ effects: settingsSlot.reconfigure(settings) }), [view, settings]);

  return { mount, view };
}

/** The same with comments on its lines, for the one text of a document. */
export function useCodeEditor(live: LiveDocument, text: Y.Text, settings: Extension) {
  const editor = useSharedEditor(live, text, settings);
  return { ...editor, commentOnLine: useLineComments(editor.view, text) };
}

/** Underlines the faults of `source`. If the text has moved on, the last underlines stay and follow it. */
export function showDiagnostics(
  view: EditorView,
  source: string,
  diagnostics: readonly Diagnostic[],
  locale: Locale,
) {
  if (view.state.doc.toString() !== source) return;
  const placed = diagnostics.flatMap(({ severity, message, place }) =>
    place ? [{ severity, message: plainText(message, locale), ...rangeIn(view, place) }] : [],
  );
  view.dispatch(setDiagnostics(view.state, placed));
}

function rangeIn({ state: { doc } }: EditorView, { from, to }: { from: number; to: number }) {
  return { from: Math.min(from, doc.length), to: Math.min(to, doc.length) };
}

export function selectRange(view: EditorView, range: { from: number; to: number }): void {
  const { from, to } = rangeIn(view, range);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

export function insertAtCursor(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text), { scrollIntoView: true, userEvent: 'input' });
  view.focus();
}
