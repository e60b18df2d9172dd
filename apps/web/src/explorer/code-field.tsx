import { autocompletion, closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useRef } from 'react';
import styles from './explorer.module.css';

const BASICS = [
  history(),
  autocompletion(),
  closeBrackets(),
  bracketMatching(),
  indentOnInput(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: 'var(--series-4)' },
      { tag: tags.propertyName, color: 'var(--accent)' },
      { tag: tags.literal, color: 'var(--series-1)' },
      { tag: tags.comment, color: 'var(--text-muted)' },
    ]),
  ),
  EditorView.theme({
    '&': { height: '100%', fontSize: 'var(--text-sm)' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.6' },
    '.cm-content': { padding: '12px 10px', caretColor: 'var(--text)' },
    '.cm-tooltip': { border: '1px solid var(--border-strong)', backgroundColor: 'var(--surface)' },
  }),
];

interface CodeFieldProps {
  label: string;
  language: Extension;
  initial: string;
  onChange(text: string): void;
}

export function CodeField({ label, language, initial, onChange }: CodeFieldProps) {
  const parent = useRef<HTMLDivElement>(null);
  // A change of language rebuilds the editor, which must keep what was typed.
  const text = useRef(initial);
  useEffect(() => {
    const view = new EditorView({
      parent: parent.current!,
      doc: text.current,
      extensions: [
        BASICS,
        language,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && onChange((text.current = state.doc.toString())),
        ),
      ],
    });
    return () => view.destroy();
  }, [label, language, onChange]);
  return <div ref={parent} className={styles.editor} />;
}
