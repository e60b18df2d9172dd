import { valueTyped } from '../../workspace/function/grid/grid-keys.ts';

const usual = (text: string) => valueTyped(/^[xх–—]$/i.test(text) ? 'd' : text);

/** The one of a grid's values that some text stands for. */
export const valueAmong = (values: readonly string[], text: string): string | undefined =>
  values.find((value) => value.toLowerCase() === text.toLowerCase()) ??
  values.find((value) => (value === 'x' ? 'd' : value) === usual(text));

interface Shape {
  heads: number;
  columns: number;
  values?: readonly string[];
}

/** Cells from a spreadsheet or a text. Of a whole table, the fixed columns and the row of titles are left out. */
export function pastedCells(text: string, { heads, columns, values }: Shape): string[][] {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/);
  const split = (line: string) =>
    values && !text.includes('\t') ? line.trim().split(/[\s,;]+/) : line.split('\t');
  let rows = lines.map((line) => split(line).map((cell) => cell.trim()));
  // An empty line is an empty cell only in a single column.
  if (rows.some(({ length }) => length > 1)) rows = rows.filter((row) => row.length > 1 || row[0]);
  if (values && columns === 1 && rows.length === 1 && !text.includes('\t'))
    rows = [...rows[0]!.join('')].map((digit) => [digit]);
  if (rows.every((row) => row.length === heads + columns)) rows = rows.map((row) => row.slice(heads));
  const isTitles = values && rows.length > 1 && rows[0]!.every((cell) => cell && !valueAmong(values, cell));
  return isTitles ? rows.slice(1) : rows;
}
