import Papa from 'papaparse';
import { refuse } from '../derivation/diagnostic.ts';
import { MAX_PARTS, MAX_TEST_ROWS, MAX_WIDTH } from '../diagram/diagram.ts';
import { excerpt, linesOf, placeIn, type Line } from '../formats/text.ts';
import { readCell, type Vectors } from './cells.ts';
import { messages } from './messages.ts';

const MAX_LENGTH = 4_000_000;
const MAX_TITLE_LINES = 10;

/** A comment, an empty row or a rule. A `#` that has a cell of its own heads the row numbers, and a spreadsheet's #N/A is a bad cell. */
const isAside = ({ text }: Line) =>
  /^\s*(#(?![,;\t]|N\/A|Н\/Д|[\p{Lu}/0]+[!?])|\/\/|sep=.$|```)/u.test(text) ||
  /^[\s,;|]*$/.test(text) ||
  (/^[\s|:+=-]+$/.test(text) && /--|==/.test(text));

const withoutComment = (text: string) => text.replace(/\s(#(?=\s)|\/\/).*/, '');

/** Told from the last line, which has no names in it unless it is the only one. */
function separatorOf({ text }: Line): string {
  const bare = withoutComment(text.replace(/"[^"]*"/g, '0')).trim();
  if (bare.includes('\t') && !bare.includes(' ')) return '\t';
  return [';', ','].find((separator) => bare.includes(separator)) ?? ' ';
}

function namesIn(line: Line, separator: string): string[] {
  const text = separator === ' ' ? line.text.replaceAll('\t', ' ').trim() : line.text;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  if (errors.some(({ code }) => code === 'MissingQuotes')) refuse(messages.openQuote(), placeIn(line));
  return (data[0] ?? [])
    .map((name) => name.trim().replace(/^'(?=[=+@-])/, ''))
    .filter((name) => name && name !== '|');
}

/** No value has a separator or a quote in it, but for the decimal comma of a spreadsheet's `1,0`. */
const cellsIn = ({ text }: Line, separator: string) => [
  ...withoutComment(text).matchAll(separator === ';' || separator === '\t' ? /[^\s;|"]+/g : /[^\s,;|"]+/g),
];

/** A line is a title if the next one reads as a heading. `C` and `X` are both values and usual names. */
function headingAt(lines: readonly Line[], separator: string): number {
  for (let at = 0; at < MAX_TITLE_LINES; at++) {
    if (at + 2 >= lines.length) return at;
    const next = cellsIn(lines[at + 1]!, separator).map(([cell]) => cell);
    const words = next.filter((cell) => !readCell(cell));
    const fits = next.length === namesIn(lines[at]!, separator).length;
    if (next.some((cell) => /^\d/.test(cell)) || (fits && 2 * words.length <= next.length)) return at;
  }
  return 0;
}

/** Ports may be called by numbers, as in the ISCAS circuits, but no two by the same. */
const isRow = (names: readonly string[]) =>
  names.every(readCell) &&
  names.some((name) => /^\d/.test(name)) &&
  (new Set(names).size < names.length || names.some((name) => /^(0.*|\D)$/.test(name)));

/** Reads a heading and rows, set apart by spaces, tabs, commas or semicolons. */
export function readVectors(text: string): Vectors {
  const start = { from: 0, to: 0, line: 1, column: 1 };
  if (text.length > MAX_LENGTH) refuse(messages.tooLong({ most: MAX_LENGTH }), start);
  const lines: Line[] = [];
  for (const line of linesOf(text.replace(/^\uFEFF/, ' '))) {
    if (!isAside(line) && lines.push(line) > MAX_TEST_ROWS + MAX_TITLE_LINES + 1) break;
  }
  const separator = separatorOf(lines.at(-1) ?? refuse(messages.noHeading(), start));
  const [heading, ...body] = lines.slice(headingAt(lines, separator)) as [Line, ...Line[]];
  const names = namesIn({ ...heading, text: heading.text.replace(/^ +/, '') }, separator);
  if (!names.length || isRow(names)) refuse(messages.noHeading(), placeIn(heading));
  if (names.length > MAX_PARTS) refuse(messages.tooManyColumns({ most: MAX_PARTS }), placeIn(heading));
  if (body.length > MAX_TEST_ROWS)
    refuse(messages.tooManyRows({ most: MAX_TEST_ROWS }), placeIn(body[MAX_TEST_ROWS]!));
  const first = /^[№#]$/.test(names[0]!) ? 1 : 0;

  const rows = body.map((line) => {
    const cells = cellsIn(line, separator);
    if (cells.length !== names.length) {
      const from = cells[names.length]?.index ?? line.text.trimEnd().length;
      refuse(messages.cellCount({ given: cells.length, needed: names.length }), placeIn(line, from));
    }
    return cells
      .slice(first)
      .map(
        ({ 0: cell, index }) =>
          readCell(cell) ??
          refuse(
            messages.notValue({ text: excerpt(cell), bits: MAX_WIDTH }),
            placeIn(line, index, index + cell.length),
          ),
      );
  });
  return { columns: names.slice(first), rows };
}
