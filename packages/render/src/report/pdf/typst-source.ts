import { MATH_FONT, TEXT_FONT } from '../fonts.ts';
import { captionInlines, NOTE_GAP, type Formula, type Item, type Layout } from '../layout/layout.ts';
import {
  CELL_PADDING,
  CONTENTS_DEPTH,
  INDENT,
  marginsOf,
  SHORT_TABLE,
  STRUCK_FILL,
  TEXT_SIZE,
} from '../layout/page.ts';
import type { Sheet } from '../layout/sheets.ts';
import { isMark, type Cell, type Grid } from '../layout/tables.ts';
import type { TitleLayout } from '../layout/title-page.ts';
import { inlinesCode, points, quoted } from './typst-text.ts';

const preamble = ({ locale, titlePage }: Layout) => `
set document(title: ${quoted(titlePage.title)}, author: (${titlePage.authors.map((name) => `${quoted(name)},`).join('')}))
set text(font: ("${TEXT_FONT}", "${MATH_FONT}"), size: ${TEXT_SIZE}pt, lang: "${locale}")
set par(leading: 0.75em, spacing: 0.95em)
set heading(numbering: "1.1")
show heading: set block(above: 1.6em, below: 1em)
show heading: set text(size: ${TEXT_SIZE}pt)
show heading.where(level: 1): set text(size: 14pt)
show heading: pad.with(left: ${points(INDENT)})
show math.equation: set text(font: ("${MATH_FONT}", "${TEXT_FONT}"), weight: "regular")
let formula(body) = box(math.equation(body))
let letter(name) = math.italic(symbol(name))
let word(name) = text(font: ("${TEXT_FONT}", "${MATH_FONT}"), style: "italic", name)
let plain(body) = math.class("normal", math.upright(body))
let sign(body) = { h(0.22em); plain(body); h(0.22em) }
let paragraph(body) = par(justify: true, first-line-indent: (amount: ${points(INDENT)}, all: true), body)
let shaded = table.cell.with(fill: rgb("${STRUCK_FILL}"))
let struck(body) = {
  show math.equation: it => box({ it; place(horizon, context line(length: measure(it).width, stroke: 0.5pt)) })
  strike(body)
}`;

function pageSetup(landscape: boolean): string {
  const margin = Object.entries(marginsOf(landscape)).map(([side, length]) => `${side}: ${points(length)}`);
  return `paper: "a4", flipped: ${landscape}, margin: (${margin.join(', ')})`;
}

function titlePageCode({ groups, foot }: TitleLayout): string {
  const parts = groups.map(({ lines, gap, size, strong, right }) => {
    const body = `text(size: ${size}pt, weight: ${strong ? 700 : 400}, ${lines.map(quoted).join(' + linebreak() + ')})`;
    return `v(${gap}pt); align(${right ? 'right' : 'center'}, ${body})`;
  });
  return `page(${pageSetup(false)}, { ${parts.join('; ')}; v(1fr); align(center, text(size: 14pt, ${quoted(foot)})) })`;
}

function cellCode(cell: Cell): string {
  const { lines, struck, strong } = cell;
  const text = lines.map(inlinesCode).join(' + linebreak() + ') || '[]';
  const body = strong ? `strong(${text})` : text;
  return struck ? `shaded(${isMark(cell) ? body : `struck(${body})`})` : body;
}

function gridCode({ size, columns, head, rows }: Grid): string {
  const list = (values: readonly string[]) => values.map((value) => `${value},`).join('');
  return `align(center, { set text(size: ${size}pt); set par(leading: 0.5em); set table.cell(breakable: false); table(
columns: (${list(columns.map(({ width }) => points(width)))}),
align: (${list(columns.map(({ left }) => `horizon + ${left ? 'left' : 'center'}`))}),
inset: (x: ${CELL_PADDING}pt, y: 4.5pt), stroke: 0.4pt,
${list(columns.flatMap(({ divider }, x) => (divider ? `table.vline(x: ${x}, stroke: 1pt)` : [])))}
table.header(${list(head.map(cellCode))}),
${rows.map(({ cells, divider }) => (divider ? 'table.hline(stroke: 1pt),' : '') + list(cells.map(cellCode))).join('\n')}
) })`;
}

function formulaCode({ lines, size, note }: Formula): string {
  const body = lines.map((line) => inlinesCode([line])).join('; linebreak(); ');
  const tail = note
    ? `; ${note.ownLine ? 'linebreak()' : `h(${NOTE_GAP}em)`}; ${inlinesCode(note.text)}`
    : '';
  return `align(center, block(spacing: 1.1em, text(size: ${size}pt, { ${body}${tail} })))`;
}

function itemCode(item: Item, fileOf: (sheet: Sheet) => string): string {
  switch (item.kind) {
    case 'heading':
      return `heading(level: ${item.number.length}, ${inlinesCode(item.title)})`;
    case 'paragraph': {
      const style = item.tone ? { result: 'strong', warning: 'emph' }[item.tone] : '';
      return `paragraph(${style}(${inlinesCode(item.text)}))`;
    }
    case 'formula':
      return formulaCode(item);
    case 'table': {
      const caption = `block(sticky: true, below: 0.7em, ${inlinesCode(captionInlines(item.caption))})`;
      return `block(width: 100%, spacing: 1.4em, breakable: ${item.grid.rows.length > SHORT_TABLE}, { ${caption}; ${gridCode(item.grid)} })`;
    }
    case 'figure': {
      const { sheet, caption } = item;
      const image = `image(${quoted(fileOf(sheet))}, width: ${points(sheet.drawing.frame.width * sheet.scale)})`;
      return `block(width: 100%, spacing: 1.4em, breakable: false, align(center, { ${image}; par(${inlinesCode(captionInlines(caption))}) }))`;
    }
  }
}

/** The whole document is one block of code, so nothing in it is read as markup. */
export function typstSource(layout: Layout, fileOf: (sheet: Sheet) => string): string {
  const page = (landscape: boolean, body: readonly string[]) =>
    `page(${pageSetup(landscape)}, numbering: "1", {\n${body.join('\n')}\n})`;
  const contents = [
    `align(center, text(size: 14pt, strong(${quoted(layout.contentsTitle)})))`,
    `outline(title: none, depth: ${CONTENTS_DEPTH})`,
  ];
  const runs = layout.runs.map(({ landscape, items }) =>
    page(
      landscape,
      items.map((item) => itemCode(item, fileOf)),
    ),
  );
  return ['#{', preamble(layout), titlePageCode(layout.titlePage), page(false, contents), ...runs, '}'].join(
    '\n',
  );
}
