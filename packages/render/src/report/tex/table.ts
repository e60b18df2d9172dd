import type { Inline } from '@sintez/core/derivation';
import { CELL_PADDING, SHORT_TABLE } from '../layout/page.ts';
import { isMark, type Cell, type Grid } from '../layout/tables.ts';
import { fontSize, inlinesSource, points } from './text.ts';

/** Word by word, so that struck text still wraps. */
const struckSource = (line: readonly Inline[]): string =>
  line
    .flatMap((inline): Inline[] => (typeof inline === 'string' ? inline.split(/( +)/) : [inline]))
    .map((part) => (typeof part === 'string' && !part.trim() ? part : `\\struck{${inlinesSource([part])}}`))
    .join('');

function cellSource(cell: Cell): string {
  const { lines, struck, strong } = cell;
  const text = lines.map(struck && !isMark(cell) ? struckSource : inlinesSource).join('\\linebreak ');
  return (struck ? '\\cellcolor{struck}' : '') + (strong && text ? `\\textbf{${text}}` : text);
}

export function tableSource({ size, columns, head, rows }: Grid, caption: string): string {
  const formats = columns.map(({ width, left, divider }) => {
    const rule = divider ? '!{\\vrule width 1pt}' : '|';
    return `${rule}${left ? 'L' : 'C'}{${points(width - 2 * CELL_PADDING - (divider ? 1.2 : 0.6))}}`;
  });
  const rowSource = (cells: readonly Cell[]) => `${cells.map(cellSource).join(' & ')}\\tabularnewline`;
  // The caption must not be left at the foot of a page without the head and the first rows.
  const lines =
    Math.max(...head.map((cell) => cell.lines.length)) + (rows.length > SHORT_TABLE ? 3 : rows.length);
  return [
    `\\tablecaption{${points(50 + lines * size * 1.7)}}{${caption}}`,
    `{${fontSize(size)}\\begin{longtable}{${formats.join('')}|}`,
    `\\hline ${rowSource(head)}\\hline\\endhead`,
    ...rows.map(({ cells, divider }) => `${divider ? '\\hline ' : ''}${rowSource(cells)}\\hline`),
    // The caption has counted the table already.
    '\\end{longtable}}\\addtocounter{table}{-1}',
  ].join('\n');
}
