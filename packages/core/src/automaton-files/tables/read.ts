import { refuse } from '../../derivation/diagnostic.ts';
import type { Drawn } from '../drawn.ts';
import { messages } from '../messages.ts';
import { gridOf, type Cell, type Grid } from './grid.ts';
import { bareColumns, headedColumns, readList } from './list.ts';
import { findMatrix, readMatrix } from './matrix.ts';

const isValue = ({ text }: Cell) =>
  /^([01]([.,]0+)?|[-–—−dxх*?~]|true|false|истина|ложь|)$/i.test(text.normalize('NFKC'));

/** Cells of 0 and 1 could be taken for two states. A slip or a column of notes does not make a truth table an automaton. */
function isTruthTable(grid: Grid): boolean {
  const areValues = (cells: Cell[]) => 4 * cells.filter(isValue).length > 3 * cells.length;
  const pastFirst = grid.slice(Math.min(3, grid.length - 1)).flatMap((row) => row.slice(1));
  return (
    (areValues(pastFirst) || areValues(grid.slice(1).flatMap((row) => row.slice(0, 3)))) &&
    !grid.some((row) => row.some(({ text }) => /^\S+\/\S+$/.test(text)))
  );
}

/** Two formulas of one shape line up like a table. */
const isFunctionText = (text: string): boolean =>
  text.split(/[\r\n]+/).every((line) => /^\s*(#|inputs\s|[^\s=]+\s*=|$)/.test(line));

/** What reads the table, if the text has one. */
function readerOf(text: string): (() => Drawn) | undefined {
  if (isFunctionText(text)) return undefined;
  const grid = gridOf(text);
  const headed = headedColumns(grid);
  if (headed) return () => readList(grid, headed);
  const bare = bareColumns(grid);
  const matrix = findMatrix(grid);
  if (bare && (matrix?.misses ?? 1)) return isTruthTable(grid) ? undefined : () => readList(grid, bare);
  const isOfBits = matrix?.states.every(({ cell }) =>
    /^([01]|[-–—−dxх*?~]|true|false|истина|ложь)$/i.test(cell.text),
  );
  return matrix && !(isTruthTable(grid) && (isOfBits || matrix.misses))
    ? () => readMatrix(matrix)
    : undefined;
}

export const hasTable = (text: string): boolean => !!readerOf(text);

/** A table pasted from Word or a spreadsheet, or saved as CSV. */
export const readTable = (text: string): Drawn =>
  readerOf(text)?.() ?? refuse(messages.noTable(), { from: 0, to: 0, line: 1, column: 1 });
