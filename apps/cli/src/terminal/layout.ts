const LINE_WIDTH = 100;

/** Text from a file must not move the cursor or change colours. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : [...text.replace(/\p{M}/gu, '')].length;

/** A short bracket stays whole, and a line never ends in a connective, so a wrapped formula reads back. */
const WORDS = /(?:\([^()]{0,70}\)| = |[∨⊕·] |[^ ])+ */g;

/** Breaks a paragraph at spaces, and a product between its brackets. */
export function wrap(text: string, indent = '', hanging = indent): string {
  const lines: string[] = [];
  let line = '';
  const words = printable(text).match(WORDS) ?? [];
  for (const word of words.flatMap((run) => run.split(/(?<=\))(?=[(·])/))) {
    if (line && widthOf(line + word) > LINE_WIDTH) {
      lines.push(line.trimEnd());
      line = hanging + (line.endsWith(')') && word.startsWith('(') ? '·' : '') + word;
    } else line = (line || indent) + word;
  }
  return [...lines, line].join('\n');
}

interface GridColumn {
  /** One entry for each line of the heading. */
  title: string[];
  divider?: boolean;
  left?: boolean;
}

interface GridRow {
  cells: readonly string[];
  divider?: boolean;
}

/** A table with a rule under its heading, and wherever a column or a row asks for one. */
export function grid(columns: readonly GridColumn[], rows: readonly GridRow[]): string {
  const depth = Math.max(...columns.map(({ title }) => title.length));
  const heading = Array.from({ length: depth }, (_, line) =>
    columns.map(({ title }) => title.at(line - depth) ?? ''),
  );
  const widths = columns.map(({ title }, at) =>
    rows.reduce(
      (most, { cells }) => Math.max(most, widthOf(cells[at] ?? '')),
      Math.max(0, ...title.map(widthOf)),
    ),
  );
  const gap = (at: number, divider: string, plain: string) =>
    !at ? '' : columns[at]!.divider ? divider : plain;
  const lineOf = (cells: readonly string[]) =>
    columns
      .map(({ left }, at) => {
        const cell = printable(cells[at] ?? '');
        const padding = ' '.repeat(widths[at]! - widthOf(cell));
        return gap(at, ' │ ', '  ') + (left ? cell + padding : padding + cell);
      })
      .join('')
      .trimEnd();
  const rule = widths.map((width, at) => gap(at, '─┼─', '──') + '─'.repeat(width)).join('');
  const body = rows.flatMap(({ cells, divider }, at) =>
    divider && at ? [rule, lineOf(cells)] : lineOf(cells),
  );
  return [...heading.map(lineOf), rule, ...body].join('\n');
}

export const paragraphs = (parts: readonly string[]): string => `${parts.join('\n\n')}\n`;
