import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { suggestionsAt } from './suggestions.ts';

const complete: CompletionSource = ({ state, pos, explicit }) => {
  const found = suggestionsAt(state.doc.toString(), pos);
  if (!found || (found.from === pos && !explicit && found.kind === 'variable')) return null;
  return { from: found.from, options: found.words.map((label) => ({ label })), validFor: /^[\p{L}\d_]+$/u };
};

export const completion = [
  autocompletion({ override: [complete], icons: false, defaultKeymap: false }),
  // Names are short and often end a line, so Enter must not swap one for a longer one.
  Prec.highest(
    keymap.of([
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
      { key: 'Tab', run: acceptCompletion },
    ]),
  ),
  EditorView.theme({
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { minWidth: '8rem', fontFamily: 'var(--font-mono)' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
      background: 'var(--accent-soft)',
      color: 'var(--accent)',
    },
  }),
];
