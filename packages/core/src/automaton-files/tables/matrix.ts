import { refuse } from '../../derivation/diagnostic.ts';
import { excerpt } from '../../formats/text.ts';
import { isDash, itemsOf, nameKey } from '../../sketch/names.ts';
import type { Drawn } from '../drawn.ts';
import { messages } from '../messages.ts';
import { Builder, halvesOf, isAnyState, isOverBits, stateKey } from './builder.ts';
import { filledOf, transposed, type Cell, type Grid } from './grid.ts';

/** How many rows of titles and common headings may come before a table. */
const MAX_TITLE_ROWS = 3;
const MARK_LABEL = /^(out|выход|отмет|mark|λ|[wyуu]( ?\(.*\))?$|$)/i;

interface Entry {
  state: Cell;
  letter: Cell;
  /** From the table of transitions, and from that of outputs. */
  cells: Cell[];
}

/** One way to see a grid as a table of states and letters. */
interface Matrix {
  states: { cell: Cell; mark: string }[];
  entries: Entry[];
  strays: Cell[];
  /** Which of an entry's cells has the next state. */
  side: number;
  /** How many of those cells name a state, and how many name something else. */
  hits: number;
  misses: number;
}

/** Each way to see a grid asks for the keys of all its cells again. */
const keys = new WeakMap<Cell, string>();
const keyOf = (cell: Cell) => keys.get(cell) ?? keys.set(cell, stateKey(halvesOf(cell.text)[0])).get(cell)!;

/** Finds the rows that are the headings again, as where the outputs follow the transitions. */
function restartsOf(grid: Grid): boolean[] {
  const setOf = (row: Cell[]) => new Set(filledOf(row.slice(1)).map(keyOf));
  const headings = setOf(grid[0]!);
  const labels = grid.map(([label]) => label!.text);
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return grid.map((row, at) => {
    // A letter that keeps every state has such a row too, but it has a label of its own.
    const isBetween = labels[at + 1] === labels[1] && counts.get(labels[at]!) === 1;
    if (!at || (labels[at] && labels[at] !== labels[0] && !isBetween)) return !at;
    const own = setOf(row);
    return own.size === headings.size && [...own].every((key) => headings.has(key));
  });
}

/** With states across the row `top`, and letters down the first column. */
function matrixOf(whole: Grid, top: number): Matrix {
  const grid = whole.slice(top);
  const [restarts, columnRestarts] = [restartsOf(grid), restartsOf(transposed(grid))];
  const columns = [...grid[0]!.keys()].filter((column) => !columnRestarts[column] && grid[0]![column]!.text);
  const known = new Set(columns.map((column) => keyOf(grid[0]![column]!)));
  const namesState = (cell?: Cell) => !!cell && known.has(keyOf(cell));
  const cellsOf = (row: Cell[]) => columns.map((column) => row[column]!);
  const isFull = (row: Cell[]) => 2 * filledOf(cellsOf(row)).length > columns.length;
  const own = grid.filter((row, at) => !restarts[at] && MARK_LABEL.test(row[0]!.text) && isFull(row));
  const isNamed = (row: Cell[]) =>
    /^(out|выход|отмет|mark)/i.test(row[0]!.text) || !cellsOf(row).some(namesState);
  const above = whole[top - 1];
  const marks = own.length === 1 && isNamed(own[0]!) ? own[0] : above && isFull(above) ? above : undefined;

  const entries = new Map<string, Entry>();
  const strays: Cell[] = [];
  let headings = grid[0]!;
  grid.forEach((row, at) => {
    if (restarts[at]) headings = row;
    if (restarts[at] || row === marks) return;
    let letter = row[0]!;
    row.forEach((cell, column) => {
      const state = headings[column]!;
      if (columnRestarts[column]) letter = cell;
      else if (state.text && letter.text) {
        const key = `${keyOf(state)}\t${nameKey(letter.text)}`;
        if (!entries.get(key)?.cells.push(cell)) entries.set(key, { state, letter, cells: [cell] });
      } else if (cell.text) strays.push(cell);
    });
  });

  const all = [...entries.values()];
  const hitsOn = (side: number) => all.filter(({ cells }) => namesState(cells[side])).length;
  const side = Number(hitsOn(1) > hitsOn(0));
  const given = all.filter(({ cells }) => !isAnyState(halvesOf(cells[side]?.text ?? '')[0])).length;
  const states = columns.map((column) => {
    const [text, mark] = halvesOf(grid[0]![column]!.text);
    return { cell: { ...grid[0]![column]!, text }, mark: mark || (marks?.[column]!.text ?? '') };
  });
  return {
    states,
    entries: all,
    strays,
    side,
    hits: hitsOn(side),
    misses: given - hitsOn(side) + strays.length,
  };
}

/** The orientation in which most cells name states, if more of them do than not. */
export function findMatrix(grid: Grid): Matrix | undefined {
  let best: Matrix | undefined;
  const scoreOf = (matrix?: Matrix) => (matrix ? matrix.hits - matrix.misses : 0);
  for (let skipped = 0; skipped <= MAX_TITLE_ROWS && skipped + 1 < grid.length; skipped++) {
    const turned = transposed(grid.slice(skipped));
    for (const [rows, top] of [
      [grid, skipped],
      [turned, 0],
      [turned, 1],
    ] as const) {
      const matrix = top + 1 < rows.length ? matrixOf(rows, top) : undefined;
      if (scoreOf(matrix) > scoreOf(best)) best = matrix;
    }
  }
  return best;
}

export function readMatrix({ states, entries, strays: [stray], side }: Matrix): Drawn {
  if (stray) refuse(messages.strayCell({ text: excerpt(stray.text) }), stray.place);
  const tables = entries.every(({ cells }) => cells.length > 1) ? 2 : 1;
  const repeated = entries.find(({ cells }) => cells.length > tables);
  if (repeated) {
    const { state, letter, cells } = repeated;
    refuse(
      messages.repeatedCell({ state: excerpt(state.text), letter: excerpt(letter.text) }),
      cells[tables]!.place,
    );
  }
  const builder = new Builder();
  for (const { cell, mark } of states) builder.state(cell, mark);
  for (const { state, letter, cells } of entries) {
    const cell = cells[side]!;
    const [text, beside] = halvesOf(cell.text);
    const output = cells[1 - side]?.text ?? beside;
    if (!cell.text && !output) continue;
    const from = builder.state({ ...state, text: halvesOf(state.text)[0] });
    const to = builder.target({ ...cell, text });
    builder.arc({ from, to, condition: letter.text, output: isDash(output) ? '' : output }, cell.place);
  }
  const labels = [...new Set(entries.map(({ letter }) => letter.text))];
  if (labels.some(isOverBits)) return builder.finish({ over: 'bits' });
  return builder.finish({ over: 'letters', inputs: [...new Set(labels.flatMap(itemsOf))] });
}
