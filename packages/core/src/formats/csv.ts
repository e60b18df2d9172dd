import Papa from 'papaparse';
import { vectorOf, type Specification } from '../boolean/specification.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { columnNames } from './column-names.ts';
import { readCsvRows, type CsvRow } from './csv-rows.ts';
import type { FunctionDesign } from './design.ts';
import { checkTableSize } from './limits.ts';
import { csvMessages } from './messages.ts';
import { withPlainLines } from './plain-lines.ts';
import { CODES, tableOfCodes } from './text.ts';

/** The fewest leading columns that tell the rows apart. A row that is repeated whole counts once. */
function inputCountOf(rows: readonly CsvRow[]): number {
  const width = rows[0]!.values.length;
  if (width < 2) refuse(csvMessages.noRows(), rows[0]!.place);
  const sorted = rows.toSorted((a, b) => (a.values < b.values ? -1 : Number(a.values > b.values)));
  let count = 1;
  for (let at = 1; at < sorted.length; at++) {
    const [a, b] = [sorted[at - 1]!, sorted[at]!];
    if (a.values === b.values) continue;
    let shared = 0;
    while (a.values[shared] === b.values[shared]) shared++;
    if (shared === width - 1) {
      const [first, second] = a.place.line < b.place.line ? [a, b] : [b, a];
      refuse(csvMessages.contradiction({ line: first.place.line }), second.place);
    }
    count = Math.max(count, shared + 1);
  }
  return count;
}

/** `x₁` is x1, and `f(x1, x2)` is f. */
const nameOf = (heading: string) =>
  heading
    .normalize('NFKC')
    .replace(/(?<=.)\(.*\)$/, '')
    .trim();

/** A truth table as a spreadsheet saves it. Rows that it lacks are don't-cares. */
export const readCsv = (text: string): FunctionDesign => withPlainLines(text, designOf);

function designOf(text: string): FunctionDesign {
  const { names, rows } = readCsvRows(text);
  const inputCount = inputCountOf(rows);
  const outputCount = names.length - inputCount;
  checkTableSize(inputCount, outputCount);
  const given = names.map((name) => nameOf(name.slice(0, 200)));
  const { inputs, outputs } = columnNames(
    { inputs: given, outputs: given.slice(inputCount) },
    inputCount,
    outputCount,
  );

  const tables = outputs.map(() => new Uint8Array(2 ** inputCount).fill(CODES.d));
  const listed = new Set<number>();
  for (const { values, place } of rows) {
    const vector = values.slice(0, inputCount);
    if (vector.includes('d')) refuse(csvMessages.freeInput({ name: inputs[vector.indexOf('d')]! }), place);
    const row = parseInt(vector, 2);
    listed.add(row);
    tables.forEach((codes, output) => (codes[row] = values.charCodeAt(inputCount + output)));
  }
  const count = 2 ** inputCount - listed.size;
  return {
    inputs,
    outputs: outputs.map((name, output) => ({ name, table: tableOfCodes(tables[output]!) })),
    statements: [],
    warnings: count
      ? [{ severity: 'warning', message: csvMessages.missingRows({ count, inputs: inputs.join(', ') }) }]
      : [],
  };
}

export function writeCsv({ inputs, outputs }: Specification): string {
  const lines = [Papa.unparse([[...inputs, ...outputs.map(({ name }) => name)]], { escapeFormulae: true })];
  for (let row = 0; row < 2 ** inputs.length; row++) {
    lines.push([...vectorOf(row, inputs.length), ...outputs.map(({ table }) => table[row])].join());
  }
  return `${lines.join('\n')}\n`;
}
