/** One of `0`, `1` and `d` for each row, row 0 first. The first input is the top bit of the row number. */
export type TruthTable = string;

export interface Output {
  name: string;
  table: TruthTable;
}

/** A system of partial Boolean functions over the same inputs. */
export interface Specification {
  inputs: readonly string[];
  outputs: readonly Output[];
}

export const MAX_TABLE_INPUTS = 20;

export const inputCountOf = (table: TruthTable): number => 31 - Math.clz32(table.length);

/** A row as its input vector: row 13 of five inputs is `01101`. */
export const vectorOf = (row: number, inputCount: number): string =>
  inputCount ? row.toString(2).padStart(inputCount, '0') : '';

/** The rows on which the table holds one of `values`. */
export function rowsWith(table: TruthTable, values: string): number[] {
  const rows: number[] = [];
  for (let row = 0; row < table.length; row++) if (values.includes(table[row]!)) rows.push(row);
  return rows;
}

/** With its 0s and 1s exchanged, and whatever marks a free place left alone. */
export const invertedDigits = (digits: string): string =>
  digits.replace(/[01]/g, (digit) => (digit === '0' ? '1' : '0'));
