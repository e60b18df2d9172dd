import { RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker } from '@codemirror/view';

class Bubble extends GutterMarker {
  constructor(
    private readonly text: string,
    private readonly title: string,
    override readonly elementClass: string,
  ) {
    super();
  }

  override eq({ text, title }: Bubble): boolean {
    return text === this.text && title === this.title;
  }

  override toDOM(): Node {
    return Object.assign(document.createElement('span'), { textContent: this.text, title: this.title });
  }
}

interface Marks {
  /** Lines with open threads, by number. */
  lines: { line: number; count: number; title: string }[];
  /** The line of the thread that is being read or written. */
  chosen?: number;
}

export const setMarks = StateEffect.define<Marks>();

const chosenLine = Decoration.line({ class: 'cm-discussedLine' });

const marks = StateField.define({
  create: () => ({ bubbles: RangeSet.of<GutterMarker>([]), chosen: Decoration.none }),
  update({ bubbles, chosen }, { changes, effects, newDoc }) {
    const given = effects.find((effect): effect is StateEffect<Marks> => effect.is(setMarks))?.value;
    if (!given) return { bubbles: bubbles.map(changes), chosen: chosen.map(changes) };
    const startOf = (line: number) => newDoc.line(Math.min(line, newDoc.lines)).from;
    const ranges = given.lines.map(({ line, count, title }) =>
      new Bubble(count > 9 ? '9+' : `${count}`, title, 'cm-threads').range(startOf(line)),
    );
    return {
      bubbles: RangeSet.of<GutterMarker>(ranges, true),
      chosen: Decoration.set(given.chosen ? chosenLine.range(startOf(given.chosen)) : []),
    };
  },
  provide: (field) => EditorView.decorations.from(field, ({ chosen }) => chosen),
});

const theme = EditorView.theme({
  '.cm-commentGutter': { width: '20px' },
  '.cm-commentGutter span': {
    display: 'block',
    height: '16px',
    margin: '6px 1px 0',
    borderRadius: '6px 6px 6px 1px',
    font: '600 11px / 16px var(--font-sans)',
    textAlign: 'center',
    cursor: 'pointer',
  },
  '.cm-threads span': { background: 'var(--accent)', color: 'var(--on-accent)' },
  '.cm-newThread span': { background: 'var(--accent-soft)', color: 'var(--accent)', opacity: '0' },
  '.cm-newThread:hover span, &.cm-focused .cm-atCursor span': { opacity: '1' },
  '.cm-discussedLine': { background: 'color-mix(in srgb, var(--highlight) 45%, transparent)' },
});

/** Marks the lines that have threads, and offers one on the others: by a click, or by Ctrl+Alt+M. */
export function commentGutter(offer: string, onLine: (line: number) => void): Extension {
  const [plain, atCursor] = ['cm-newThread', 'cm-newThread cm-atCursor'].map(
    (name) => new Bubble('+', offer, name),
  );
  return [
    marks,
    theme,
    gutter({
      class: 'cm-commentGutter',
      markers: ({ state }) => state.field(marks).bubbles,
      lineMarker({ state: { doc, selection } }, { from }, others) {
        const line = doc.lineAt(from);
        if (others.length || !line.text.trim()) return null;
        return doc.lineAt(selection.main.head).number === line.number ? atCursor! : plain!;
      },
      lineMarkerChange: ({ selectionSet }) => selectionSet,
      domEventHandlers: {
        click({ state }, { from }) {
          onLine(state.doc.lineAt(from).number);
          return true;
        },
      },
    }),
    // A viewer's text is not editable, and must still take the focus for the key.
    EditorView.contentAttributes.of({ tabindex: '0' }),
    EditorView.domEventHandlers({
      // By the key's place, so that it works in a Russian layout.
      keydown(event, { state }) {
        const held = (event.ctrlKey || event.metaKey) && event.altKey && !event.getModifierState('AltGraph');
        if (!held || event.code !== 'KeyM') return false;
        onLine(state.doc.lineAt(state.selection.main.head).number);
        return true;
      },
    }),
  ];
}
