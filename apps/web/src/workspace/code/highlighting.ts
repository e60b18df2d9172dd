import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';

/** The tokens of one line. Their kinds are those of tokens.module.css. */
export type Tokenizer = (line: string) => { from: number; to: number; kind: string }[];

/** An imported table can be one line of a megabyte. */
export const MAX_HIGHLIGHTED_LINE = 5000;

function decorate({ state: { doc }, viewport }: EditorView, tokensOf: Tokenizer) {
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
export const highlightingBy = (tokensOf: Tokenizer) =>
  ViewPlugin.define(
    (view) => ({
      decorations: decorate(view, tokensOf),
      update({ view, docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.decorations = decorate(view, tokensOf);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
