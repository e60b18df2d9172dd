import Papa from 'papaparse';

export const tableText = (rows, delimiter, options = {}) =>
  `${Papa.unparse(rows, { delimiter, newline: '\n', ...options })}\n`;

const WINDOWS_1251 = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 256 }, (_, at) => at));
const wide = (text) => Buffer.from(text, 'utf16le');
const windows = (text) => text.replaceAll('\n', '\r\n');

/** One that cannot hold the text gives nothing. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${windows(text)}`),
  'UTF-8 with two marks': (text) => Buffer.from(`\ufeff\ufeff${text}`),
  'UTF-16LE': (text) => wide(windows(text)),
  'UTF-16LE with a mark': (text) => wide(`\ufeff${windows(text)}`),
  'UTF-16BE': (text) => wide(text).swap16(),
  'UTF-16BE with a mark': (text) => wide(`\ufeff${text}`).swap16(),
  'Windows-1251 with Ctrl-Z'(text) {
    const codes = [...`${windows(text)}\x1a`].map((letter) => WINDOWS_1251.indexOf(letter));
    return codes.includes(-1) ? undefined : Buffer.from(codes);
  },
};

/** The API and a paste give text that no decoder has seen, so a reader must take these by itself. */
const ANY_TEXT = {
  'a mark': (text) => `\ufeff${text}`,
  CRLF: windows,
  CR: (text) => text.replaceAll('\n', '\r'),
  'a mark and CRLF': (text) => `\ufeff${windows(text)}`,
  'no last line end': (text) => text.trimEnd(),
  'empty lines around': (text) => `\n \n${text}\n\n`,
};

const BY_TRAIT = {
  spaces: {
    'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
    tabs: (text) => text.replaceAll(' ', '\t'),
    'indents and trailing spaces': (text) => text.replace(/^.+/gm, '  $& '),
    'empty lines between': (text) => text.replace(/(?<!\\)\n/g, '\n\n'),
  },
  title: { 'a title': (text) => `Задание к работе 2, вариант 5\n\n${text}` },
  capitals: { capitals: (text) => text.toUpperCase() },
};

const blank = (rows) => rows[0].map(() => '');
const TITLE = 'Задание к работе 2';

const LAYOUTS = {
  plain: tableText,
  quoted: (rows, separator) => tableText(rows, separator, { quotes: true }),
  'quoted, with a mark': (rows, separator) => `\ufeff${tableText(rows, separator, { quotes: true })}`,
  'quoted, with CRLF': (rows, separator) => windows(tableText(rows, separator, { quotes: true })),
  'a sep= line': (rows, separator) => `sep=${separator}\n${tableText(rows, separator)}`,
  'a title': (rows, separator) => `${TITLE}\n\n${tableText(rows, separator)}`,
  'a title in a full row': (rows, separator) =>
    tableText([blank(rows).with(0, TITLE), blank(rows), ...rows], separator),
  'a title of two cells': (rows, separator) =>
    tableText([blank(rows).with(0, 'Группа').with(1, 'P3110'), blank(rows), ...rows], separator),
  'empty rows': (rows, separator) =>
    tableText(
      rows.flatMap((row) => [row, blank(rows), []]),
      separator,
    ),
  'trailing separators': (rows, separator) =>
    tableText(
      rows.map((row) => [...row, '', '']),
      separator,
    ),
  'an empty first column': (rows, separator) =>
    tableText(
      rows.map((row) => ['', ...row]),
      separator,
    ),
  'no-break spaces': (rows, separator) =>
    tableText(
      rows.map((row) => row.map((cell) => `${cell.replaceAll(' ', '\u00a0')}\u00a0`)),
      separator,
    ),
  'spaces after separators': (rows, separator) =>
    rows
      .map((row) => row.map((cell) => tableText([[cell]], separator).trim()).join(`${separator} `))
      .join('\n'),
};

/** The ways to save the sample of a reader, as `[name, text]`. */
export function savingsOf({ rows, takes = [] }, sample) {
  const changes = Object.entries(Object.assign({}, ANY_TEXT, ...takes.map((trait) => BY_TRAIT[trait])));
  const tables = Object.entries(rows ? LAYOUTS : {}).flatMap(([name, layOut]) =>
    [',', ';', '\t'].map((separator) => [
      `${name}, by ${JSON.stringify(separator)}`,
      layOut(rows, separator),
    ]),
  );
  return [...changes.map(([name, change]) => [name, change(sample)]), ...tables];
}
