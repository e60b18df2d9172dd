import { RangeSet, StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, keymap } from '@codemirror/view';
import type { Place } from '@sintez/core/derivation';

class Dot extends GutterMarker {
  constructor(
    override readonly elementClass: string,
    private readonly title: string,
  ) {
    super();
  }

  override toDOM(): Node {
    return Object.assign(document.createElement('span'), { title: this.title });
  }
}

const toggle = StateEffect.define<number>();
/** Gives the block that runs next, and the lines at which a run can pause. */
export const setTick = StateEffect.define<{ place?: Place; stops: ReadonlySet<number> }>();

/** The starts of the lines with breakpoints. They follow edits, and go when their line is deleted. */
const breakpoints = StateField.define<readonly number[]>({
  create: () => [],
  update(starts, { changes, effects, docChanged, startState, newDoc }) {
    if (docChanged)
      return [
        ...new Set(
          starts.flatMap((start) => {
            const { from, to } = startState.doc.lineAt(start);
            const moved = changes.mapPos(from, 1);
            return moved < changes.mapPos(to, -1) ? newDoc.lineAt(moved).from : [];
          }),
        ),
      ];
    const start = effects.find((effect): effect is StateEffect<number> => effect.is(toggle))?.value;
    if (start === undefined) return starts;
    return starts.includes(start) ? starts.filter((own) => own !== start) : [...starts, start];
  },
});

const tick = StateField.define({
  create: () => ({ lit: Decoration.none, stops: new Set() as ReadonlySet<number> }),
  update(old, { effects, docChanged }) {
    for (const effect of effects)
      if (effect.is(setTick)) {
        const { place, stops } = effect.value;
        const mark = Decoration.mark({ class: 'cm-currentBlock' });
        return { stops, lit: Decoration.set(place ? mark.range(place.from, place.to) : []) };
      }
    return docChanged ? { ...old, lit: Decoration.none } : old;
  },
  provide: (field) => EditorView.outerDecorations.from(field, ({ lit }) => lit),
});

const theme = EditorView.theme({
  '.cm-breakpointGutter': { width: '16px', cursor: 'pointer' },
  '.cm-breakpointGutter span': {
    display: 'block',
    width: '11px',
    height: '11px',
    margin: '9px 2px 0',
    border: '2px solid var(--danger)',
    borderRadius: '50%',
    background: 'var(--danger)',
  },
  '.cm-breakpointGutter .cm-unreached span': { background: 'none' },
  '.cm-offered span': { opacity: '0' },
  '.cm-gutters:hover .cm-offered span': { opacity: '0.15' },
  '.cm-gutters .cm-offered:hover span': { opacity: '0.5' },
  '.cm-currentBlock': {
    padding: '3px 0',
    borderRadius: '4px',
    background: 'color-mix(in srgb, var(--highlight) 75%, transparent)',
    boxShadow: '0 2px 0 var(--accent)',
  },
});

function toggleAt(view: EditorView, position: number): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(position).from) });
  return true;
}

const linesIn = (state: EditorState) =>
  state.field(breakpoints).map((start) => state.doc.lineAt(start).number);

/** Breakpoints, set by a click in the gutter or by F9, and the light on the current block. */
export function debugMarks(
  titles: { offer: string; unreached: string },
  onLines: (lines: number[]) => void,
): Extension {
  const set = new Dot('cm-breakpoint', titles.offer);
  const unreached = new Dot('cm-unreached', titles.unreached);
  const offered = new Dot('cm-offered', titles.offer);
  return [
    breakpoints,
    tick,
    theme,
    gutter({
      class: 'cm-breakpointGutter',
      markers: ({ state }) =>
        RangeSet.of<GutterMarker>(
          linesIn(state).map((line) =>
            (state.field(tick).stops.has(line) ? set : unreached).range(state.doc.line(line).from),
          ),
          true,
        ),
      lineMarker: ({ state }, { from }, others) =>
        !others.length && state.field(tick).stops.has(state.doc.lineAt(from).number) ? offered : null,
      lineMarkerChange: ({ state, startState }) => state.field(tick) !== startState.field(tick, false),
      domEventHandlers: { click: (view, { from }) => toggleAt(view, from) },
    }),
    keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
    EditorView.updateListener.of(({ state, startState }) => {
      const starts = state.field(breakpoints);
      const before = startState.field(breakpoints, false);
      if (starts !== before && (starts.length || before?.length)) onLines(linesIn(state));
    }),
  ];
}
