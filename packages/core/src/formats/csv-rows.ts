import Papa from 'papaparse';
import { refuse, type Place } from '../derivation/diagnostic.ts';
import { MAX_FUNCTIONS } from './limits.ts';
import { csvMessages, messages } from './messages.ts';
import { excerpt, placeIn, type Line } from './text.ts';

const SEPARATORS = [';', '\t', ',', '|', ':', ' '];
const MAX_ROWS = 2 ** 20;
const ROW_NUMBER = 'n';

const VALUES = new Map(
  Object.entries({
    '0': '0 false ложь',
    '1': '1 true истина',
    d: 'd - – — − x х * ? ~',
  }).flatMap(([value, spellings]) => spellings.split(' ').map((spelling) => [spelling, value])),
);

/** Spreadsheets put an apostrophe before a cell that must stay text, and zeros after a number. */
const valueOf = (cell: string) =>
  VALUES.get(cell) ??
  VALUES.get(
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^'|(?<=^[01])([.,]0+)?(e[+-]?0+)?$/g, ''),
  );

/** A row with a slip in it still counts, so that the slip is reported and not taken for a heading. */
function isDataRow(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const values = filled.map(valueOf).filter(Boolean);
  // “Variant;1” is a title, and “0;q” is a row.
  const needed = /^\d+$/.test(filled[0] ?? '') ? filled.length : filled.length + 1;
  return filled.length > 1 && values.some((value) => value !== 'd') && 2 * values.length >= needed;
}

/** An empty row, a rule of dashes, a caption or a comment. A spreadsheet's #N/A is none of these. */
function isAside(filled: readonly string[]): boolean {
  if (filled.every((cell) => /^[:=+–—-]+$/.test(cell))) return true;
  return filled.length === 1 ? !/^\d/.test(filled[0]!) : /^(# \S|\/\/)/.test(filled[0]!);
}

function cellsOf(row: string[], separator: string): string[] {
  const cells = row.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  return separator === ' ' ? cells.filter((cell) => cell && cell !== '|') : cells;
}

/** The separator that makes the most values out of the start of the text, if any does. */
export function separatorOf(text: string): string | undefined {
  const scores = SEPARATORS.map((delimiter) =>
    Papa.parse<string[]>(text.slice(0, 20_000), { delimiter, newline: '\n' })
      .data.map((row) => cellsOf(row, delimiter))
      .filter(isDataRow)
      .reduce((sum, cells) => sum + cells.filter(valueOf).length, 0),
  );
  const best = Math.max(...scores);
  return best ? SEPARATORS[scores.indexOf(best)] : undefined;
}

export interface CsvRow {
  /** One of `0`, `1` and `d` for each column. */
  values: string;
  place: Place;
}

function forEachCsvRow(text: string, separator: string, visit: (cells: string[], line: Line) => void): void {
  let [from, number] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // The fast mode splits the whole text at once, and so takes memory before any limit is checked.
    fastMode: false,
    step({ data, errors, meta }) {
      const line = { text: text.slice(from, meta.cursor).replace(/\n$/, ''), from, number };
      if (errors.some(({ code }) => code === 'MissingQuotes'))
        refuse(csvMessages.openQuote(), placeIn(line, 0, 1));
      if (number > 3 * MAX_ROWS) refuse(messages.tooManyRows({ limit: MAX_ROWS }));
      if (data.length > 2 * MAX_FUNCTIONS)
        refuse(csvMessages.tooWide({ limit: 2 * MAX_FUNCTIONS }), placeIn(line));
      visit(cellsOf(data, separator), line);
      from = meta.cursor;
      number += line.text.split('\n').length;
    },
  });
}

function placeOfCell(line: Line, separator: string, cell: number): Place {
  if (separator === ' ') {
    const found = [...line.text.matchAll(/[^\s|]+/g)][cell];
    return found ? placeIn(line, found.index, found.index + found[0].length) : placeIn(line);
  }
  const raw = line.text.split(separator);
  const start = Math.min(line.text.length, raw.slice(0, cell).join('').length + cell);
  return placeIn(line, start, start + (raw[cell]?.length ?? 0));
}

/** The headings and rows of a table, without its title, empty rows and columns, and row numbers. */
export function readCsvRows(text: string): { names: string[]; rows: CsvRow[] } {
  const start = { from: 0, to: 0, line: 1, column: 1 };
  const separator = separatorOf(text) ?? refuse(csvMessages.noRows(), start);
  const rows: CsvRow[] = [];
  let heading: string[] = [];
  let columns: number[] | undefined;

  forEachCsvRow(text, separator, (cells, line) => {
    const filled = cells.filter(Boolean);
    if (isAside(filled)) return;
    if (!columns && !isDataRow(cells)) {
      heading = cells;
      return;
    }
    if (!columns) {
      const named = separator === ' ' && heading.length !== cells.length ? (heading = []) : heading;
      const width = Math.max(cells.length, named.length);
      columns = [...Array(width).keys()].filter((column) => cells[column] || named[column]);
    }
    if (cells[columns[0]!] === heading[columns[0]!] && cells.join() === heading.join()) return;
    const extra =
      filled.length > columns.length ? cells.findIndex((cell, at) => cell && !columns!.includes(at)) : -1;
    if (extra >= 0) {
      const message = csvMessages.extraCell({ cell: extra + 1, text: excerpt(cells[extra]!) });
      refuse(message, placeOfCell(line, separator, extra));
    }
    const values = columns.map((column, at) => {
      const cell = cells[column] ?? '';
      const value = valueOf(cell) ?? (!at && /^\d{1,7}\.?$/.test(cell) ? ROW_NUMBER : undefined);
      if (value) return value;
      const message = cell
        ? csvMessages.value({ text: excerpt(cell) })
        : csvMessages.emptyCell({ cell: column + 1 });
      return refuse(message, placeOfCell(line, separator, column));
    });
    if (rows.push({ values: values.join(''), place: placeIn(line) }) > MAX_ROWS) {
      refuse(messages.tooManyRows({ limit: MAX_ROWS }), placeIn(line));
    }
  });

  if (!columns) refuse(csvMessages.noRows(), start);
  const names = columns.map((column) => heading[column] ?? '');
  if (isNumbered(names[0]!, rows)) {
    return { names: names.slice(1), rows: rows.map((row) => ({ ...row, values: row.values.slice(1) })) };
  }
  const stray = rows.find(({ values }) => values[0] === ROW_NUMBER);
  if (stray) refuse(csvMessages.value({ text: /\d+/.exec(text.slice(stray.place.from))![0] }), stray.place);
  return { names, rows };
}

/** Among row numbers 0 and 1 come once each, which tells them from a column of inputs with a slip. */
function isNumbered(heading: string, rows: readonly CsvRow[]): boolean {
  const count = (value: string) => rows.filter(({ values }) => values[0] === value).length;
  return /^[№#]/.test(heading) || (count(ROW_NUMBER) > 0 && count('0') <= 1 && count('1') <= 1);
}
