import { refuse } from '@sintez/core/derivation';
import { decodeText, encodingOf, withQuotesFirst } from '@sintez/core/formats';
import Papa from 'papaparse';
import { noteMessages, rosterMessages } from './messages.ts';
import { tableOf, type Table } from './table.ts';

const SEPARATORS = [';', '\t', ',', '|'];
const CODE_PAGES = ['Windows-1251', 'KOI8-R', 'IBM866', 'x-mac-cyrillic', 'Windows-1252'];

/** A capitalised Russian word, or a Latin one with an accent. A wrong code page makes few of either. */
const NAME = /(?<!\p{L})(?:[А-ЯЁ][а-яё]+|(?=[A-Za-z]*[À-ÿ])(?=[À-ÿ]?[A-Za-z])[A-ZÀ-Þ][a-zß-ÿ]+)(?!\p{L})/gu;

/** The first of those with the highest score. */
function best<Item>(items: Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))]!;
}

/** Names show which code page a file is in, so a roster may be in more of them than other files. */
function decode(bytes: Uint8Array): { text: string; encoding: string } {
  const found = encodingOf(bytes);
  const readings = (CODE_PAGES.includes(found) ? CODE_PAGES : [found]).map((encoding) => ({
    encoding,
    text: decodeText(bytes, encoding),
  }));
  return best(readings, (reading) => reading.text.match(NAME)?.join('').length ?? 0);
}

/** Cells that are an address and nothing else. Among equals, more cells are better. */
function fitOf(rows: string[][]): number {
  const cells = rows.flat();
  const addresses = cells.filter((cell) => cell.split('@').length === 2 && !/[\s;,|]/.test(cell.trim()));
  return addresses.length + 1 - 1 / (cells.length + 1);
}

export function readCsv(bytes: Uint8Array): Table {
  const { text: given, encoding } = decode(bytes);
  // Mail programs write `"Name" <address>`, which is one cell.
  const text = given.replace(/^"([^"\n]*)" (<[^"\s]+>)/gm, '"$1 $2"');
  const parse = (delimiter: string, preview = 0) =>
    Papa.parse<string[]>(withQuotesFirst(text, delimiter), {
      delimiter,
      newline: '\n',
      preview,
    });
  const { data, errors } = parse(best(SEPARATORS, (separator) => fitOf(parse(separator, 200).data)));
  // An open quotation mark swallows the rows after it. One that is closed early harms only its own cell.
  const broken = errors.find(
    ({ code, row = 0 }) => code === 'MissingQuotes' || data[row]?.join().includes('\n'),
  );
  if (broken) refuse(rosterMessages.openQuote({ line: (broken.row ?? 0) + 1 }));
  return tableOf(data, [noteMessages.text({ encoding })]);
}
