import { EditorView } from '@codemirror/view';

export const codeTheme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: '15px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', fontVariantLigatures: 'none', lineHeight: '1.9' },
  '.cm-content': { padding: '18px 0', outline: 'none' },
  '.cm-line': { padding: '0 12px 0 6px' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--text-muted)' },
  '.cm-lineNumbers .cm-gutterElement': {
    minWidth: '32px',
    paddingRight: '4px',
    fontSize: '12px',
    lineHeight: '28.5px',
  },
  '.cm-cursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'color-mix(in srgb, var(--accent) 22%, transparent)',
  },
  '.cm-placeholder': { color: 'var(--text-muted)' },
  '.cm-tooltip': {
    overflow: 'hidden',
    maxWidth: '28rem',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface)',
    boxShadow: 'var(--shadow-lg)',
    font: 'var(--text-sm) / 1.45 var(--font-sans)',
  },
  '.cm-diagnostic': { padding: '6px 10px' },
  '.cm-lintRange': { backgroundImage: 'none', textUnderlineOffset: '5px', textDecorationSkipInk: 'none' },
  '.cm-lintRange-error': { textDecoration: 'underline wavy var(--danger)', background: 'var(--danger-soft)' },
  '.cm-lintRange-warning': { textDecoration: 'underline dotted var(--warning) 2px' },
  '.cm-yLineSelection': { margin: '0', padding: '0 12px 0 6px' },
  '.cm-ySelectionCaretDot': { display: 'none' },
  '.cm-ySelectionInfo': {
    top: '-13px',
    padding: '0 5px',
    borderRadius: '4px 4px 4px 0',
    font: '600 10px / 14px var(--font-sans)',
    opacity: '1',
    pointerEvents: 'none',
  },
});
