import { BorderStyle, Paragraph, Table, TableCell, TableRow, TextRun } from 'docx';
import { CELL_PADDING, SHORT_TABLE, STRUCK_FILL } from '../layout/page.ts';
import { isMark, type Cell, type Grid } from '../layout/tables.ts';
import { textRunsOf, twips } from './text.ts';

const RULE = { style: BorderStyle.SINGLE, size: 10, color: '000000' };

export function tableOf({ size, columns, head, rows }: Grid): Table {
  const rowOf = (cells: readonly Cell[], header: boolean, ruled: boolean) =>
    new TableRow({
      tableHeader: header || undefined,
      cantSplit: true,
      children: cells.map((cell, at) => {
        const { lines, struck, strong } = cell;
        const { width, left, divider } = columns[at]!;
        const look = {
          size: size * 2,
          bold: strong || undefined,
          strike: (struck && !isMark(cell)) || undefined,
        };
        const children = lines.flatMap((line, index) => [
          ...(index ? [new TextRun({ break: 1, size: look.size })] : []),
          ...textRunsOf(line, look),
        ]);
        return new TableCell({
          width: { size: twips(width), type: 'dxa' },
          verticalAlign: 'center',
          shading: struck ? { type: 'clear', fill: STRUCK_FILL } : undefined,
          borders:
            divider || ruled
              ? { top: ruled ? RULE : undefined, left: divider ? RULE : undefined }
              : undefined,
          children: [
            new Paragraph({
              style: 'TableText',
              alignment: left ? 'left' : undefined,
              keepNext: header || (rows.length <= SHORT_TABLE && cells !== rows.at(-1)?.cells) || undefined,
              run: { size: look.size },
              children,
            }),
          ],
        });
      }),
    });
  const columnWidths = columns.map(({ width }) => twips(width));
  return new Table({
    layout: 'fixed',
    alignment: 'center',
    columnWidths,
    width: { size: columnWidths.reduce((sum, width) => sum + width, 0), type: 'dxa' },
    margins: { left: twips(CELL_PADDING), right: twips(CELL_PADDING), top: 20, bottom: 20 },
    rows: [rowOf(head, true, false), ...rows.map(({ cells, divider }) => rowOf(cells, false, divider))],
  });
}
