import Papa from 'papaparse';
import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { csvMessages } from '../../formats/messages.ts';
import { withQuotesFirst } from '../../formats/plain-lines.ts';
import { linesOf, placeIn } from '../../formats/text.ts';
import { MAX_SKETCH_STATES } from '../../sketch/sketch.ts';
import { messages } from '../messages.ts';

export interface Cell {
  text: string;
  place: Place;
}

/** Every row is as long as the others. */
export type Grid = Cell[][];

const MAX_CELLS = 500_000;
/** Room for the tables of transitions and of outputs side by side. */
const MAX_COLUMNS = 2 * MAX_SKETCH_STATES + 10;
const SEPARATORS = ['\t', ';', '|', ','];

export const filledOf = (row: readonly Cell[]): Cell[] => row.filter(({ text }) => text);

/** The first that most lines have. Commas come last, since they also stand within cells. */
function separatorOf(text: string): string | undefined {
  const lines = text
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, 'cell')
    .split(/[\r\n]/)
    .filter((line) => line.trim());
  const counts = SEPARATORS.map((separator) => lines.filter((line) => line.includes(separator)).length);
  return SEPARATORS.find(
    (_, at) => counts[at]! > 1 && 2 * counts[at]! > Math.max(...counts) && 3 * counts[at]! >= lines.length,
  );
}

/** A spreadsheet puts an apostrophe before a cell that must stay text. */
const cleaned = (text: string) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/^'/, '');

function rowsOf(text: string): Cell[][] {
  const rows: Cell[][] = [];
  let size = 0;
  const add = (row: Cell[]) => {
    if ((size += row.length + 1) > MAX_CELLS) refuse(messages.largeTable({ most: MAX_CELLS }), row[0]?.place);
    const [extra] = filledOf(row).slice(MAX_COLUMNS);
    if (extra) refuse(csvMessages.tooWide({ limit: MAX_COLUMNS }), extra.place);
    rows.push(row);
  };
  const delimiter = separatorOf(text);
  if (!delimiter) {
    for (const line of linesOf(text))
      add(
        [...line.text.matchAll(/[^\s/]+(?: ?\/ ?[^\s/]+)*/g)].map(({ 0: word, index }) => ({
          text: cleaned(word),
          place: placeIn(line, index, index + word.length),
        })),
      );
    // Spaces cannot show an empty corner.
    const width = rows.findLast(({ length }) => length > 1)?.length;
    return rows.map((row) =>
      row.length > 1 && row.length + 1 === width ? [{ ...row[0]!, text: '' }, ...row] : row,
    );
  }
  // The same length as the text, so that offsets hold.
  const plain = text
    .replaceAll('\r\n', ' \n')
    .replaceAll('\r', '\n')
    .replace(/^\ufeff/, ' ');
  let [from, number] = [0, 1];
  Papa.parse<string[]>(withQuotesFirst(plain.replace(/^ "/, '" '), delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      const line = { text: plain.slice(from, meta.cursor).replace(/\n$/, ''), from, number };
      if (errors.some(({ code }) => code === 'MissingQuotes')) refuse(messages.openQuote(), placeIn(line));
      if (data.length > MAX_CELLS) refuse(messages.largeTable({ most: MAX_CELLS }));
      let start = 0;
      add(
        data.map((cell) => {
          const length = cell.length + (line.text[start] === '"' ? cell.split('"').length + 1 : 0);
          const place = placeIn(
            line,
            Math.min(start, line.text.length),
            Math.min(start + length, line.text.length),
          );
          start += length + 1;
          return { text: cleaned(cell), place };
        }),
      );
      from = meta.cursor;
      number += line.text.split('\n').length;
    },
  });
  return rows;
}

/** A caption, a comment, or a rule under the headings. */
const isAside = (filled: readonly Cell[]) =>
  filled.length < 2 ||
  /^(# \S|\/\/)/.test(filled[0]!.text) ||
  filled.every(({ text }) => /^[:=+-]{3,}$/.test(text));

/** The cells of a table, without its captions and its empty rows and columns. */
export function gridOf(text: string): Grid {
  const rows = rowsOf(text).filter((row) => !isAside(filledOf(row)));
  const used = new Set(rows.flatMap((row) => [...row.keys()].filter((column) => row[column]!.text)));
  const columns = [...used].sort((a, b) => a - b);
  if (rows.length * columns.length > MAX_CELLS) refuse(messages.largeTable({ most: MAX_CELLS }));
  return rows.map((row) => columns.map((column) => row[column] ?? { ...row.at(-1)!, text: '' }));
}

export const transposed = (grid: Grid): Grid =>
  (grid[0] ?? []).map((_, column) => grid.map((row) => row[column]!));
