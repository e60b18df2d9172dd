import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { highlightLine } from '@sintez/core/formats';

/** An imported table can be one line of a megabyte. */
const MAX_HIGHLIGHTED_LINE = 5000;

export const tokensOf = (line: string) => (line.length > MAX_HIGHLIGHTED_LINE ? [] : highlightLine(line));

function decorate({ state: { doc }, viewport }: EditorView) {
  const marks = new RangeSetBuilder<Decoration>();
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const line = doc.line(number);
    for (const { from, to, kind } of tokensOf(line.text)) {
      marks.add(line.from + from, line.from + to, Decoration.mark({ attributes: { 'data-token': kind } }));
    }
  }
  return marks.finish();
}

/** Colours by the reader's own tokens, so that the two never disagree. */
export const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update({ view, docChanged, viewportChanged }: ViewUpdate) {
      if (docChanged || viewportChanged) this.decorations = decorate(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);
