import { withQuotesFirst } from '@sintez/core/formats';
import Papa from 'papaparse';

export interface Cell {
  text: string;
  /** Where its text starts in the table. */
  from: number;
}

export interface Row {
  cells: Cell[];
  from: number;
  /** Its quotation marks do not pair up. */
  isBroken: boolean;
}

/** Spreadsheets keep a cell as text with a leading apostrophe, or as the formula `="…"`. */
const plain = (cell: string) =>
  cell
    .replaceAll('\u200b', '')
    // A table within a cell may open with an empty corner.
    .replace(cell.trim().includes('\n') ? /^[^\S\t]+/ : /^\s+/, '')
    .trimEnd()
    .replace(/^=?"([^"]*)"$/, '$1')
    .replace(/^'/, '');

/** The rows that are not blank, rules or comments; at most `most` of them. */
export function rowsOf(table: string, delimiter: string, most: number): Row[] {
  const rows: Row[] = [];
  let from = 0;
  Papa.parse<string[]>(withQuotesFirst(table, delimiter), {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      const line = table.slice(from, meta.cursor);
      let at = 0;
      const cells = data.map(plain).map((text) => {
        const found = line.indexOf(text, at);
        const cell = { text, from: from + (found < 0 ? at : found) };
        if (found >= 0) at = found + text.length;
        return cell;
      });
      const isAside = cells.every(({ text }) => /^[-–—=]*$/.test(text)) || /^(# |\/\/|sep=)/.test(line);
      if (!isAside) rows.push({ cells, from, isBroken: errors.length > 0 });
      from = meta.cursor;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}
