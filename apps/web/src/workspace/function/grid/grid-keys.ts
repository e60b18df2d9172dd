export type Value = '0' | '1' | 'd';

export interface Cell {
  row: number;
  column: number;
}

export const NEXT_VALUE: Record<Value, Value> = { 0: '1', 1: 'd', d: '0' };

/** `в` is the D key of a Russian layout. */
const TYPED: Record<string, Value> = { 0: '0', 1: '1', d: 'd', в: 'd', '-': 'd', '*': 'd' };

export const valueTyped = (key: string): Value | undefined => TYPED[key.toLowerCase()];

/** Where a key leads, before the table's edges stop it. */
export function cellAfter(key: string, { row, column }: Cell, pageRows: number): Cell | undefined {
  const moves: Record<string, Cell> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    PageUp: { row: row - pageRows, column },
    PageDown: { row: row + pageRows, column },
    Home: { row: 0, column },
    End: { row: Infinity, column },
  };
  return moves[key];
}
