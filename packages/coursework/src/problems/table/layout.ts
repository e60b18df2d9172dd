import type { Subject } from '../../worksheet/task.ts';
import type { Cell, Row } from './cells.ts';

export const VECTOR = /^[01dDxXхХ*–—-]{4,}$/;

const LOOKS: Record<Subject['kind'], (text: string) => boolean> = {
  // A heading may well say “f = 1” or “f(x1, x2)”.
  function: (text) =>
    VECTOR.test(text) ||
    /[=<>≤≥≠]|[xх]_?\{?[\d₀-₉]/i.test(text.replace(/f\s*(\([^)]{0,60}\))?\s*(=\s*[01d*-](?![\w(]))?/gi, '')),
  circuit: (text) => /=|[xх]_?[\d₀-₉]/i.test(text),
  automaton: (text) => /\n.*\n/.test(text),
  gsa: (text) => /[↑↓^]|[yуaа]\d/i.test(text),
  microprogram: (text) => /[{}]|<<|:=/.test(text),
};

const NUMBER = /^(?:№|#|variant|вариант|вар\.)?\s*(\d{1,6})(?:[.,]0*|\))?$/i;
const DONT_CARES = /=\s*[d*-]|безразл|не\s?опред|don.?t|unspec/i;

export interface Listed {
  row: Row;
  /** Undefined where a numbered table leaves it out. */
  number?: number;
  /** Those of the columns that hold tasks. */
  cells: Cell[];
}

/** Finds the column of numbers, the columns of tasks and the rows of variants. Titles, headings and columns of words are left out. */
export function listedIn(rows: readonly Row[], kind: Subject['kind']): Listed[] {
  const isTask = ({ text }: Cell) => LOOKS[kind](text);
  const hasTask = ({ cells, isBroken }: Row) => isBroken || cells.some(isTask);
  const numberIn = ({ cells }: Row, column: number) => {
    const digits = NUMBER.exec(cells[column]?.text ?? '')?.[1];
    return digits && !VECTOR.test(digits) ? Number(digits) : undefined;
  };
  const likely = rows.filter(hasTask);
  if (!likely.length) return [];
  const columns = [...Array(likely.reduce((most, { cells }) => Math.max(most, cells.length), 0)).keys()];
  // With no heading, a number after a task is the tail of a list such as “= 0,2”.
  const isHeaded = likely[0] !== rows[0] && rows[0]!.cells.filter(({ text }) => text).length > 1;
  const numbers = columns.find((column) => {
    const own = likely.filter(
      (row) => numberIn(row, column) !== undefined && (isHeaded || !row.cells.slice(0, column).some(isTask)),
    );
    return 2 * own.length >= likely.length;
  });
  const isNumbered = (row: Row) => numbers !== undefined && numberIn(row, numbers) !== undefined;
  // In a numbered table, a lone cell above the first number is a title, whatever it looks like.
  const isFull = ({ cells }: Row) => cells.filter(({ text }) => text).length > 1;
  const start = rows.findIndex((row) =>
    numbers === undefined ? hasTask(row) : isFull(row) && (isNumbered(row) || hasTask(row)),
  );
  if (start < 0) return [];
  const body = rows.slice(start).filter((row) => numbers === undefined || isNumbered(row) || hasTask(row));

  const headingOf = (column: number) => rows[start - 1]?.cells[column]?.text ?? '';
  const holdsTasks = (column: number) => {
    const filled = body.flatMap(({ cells }) => (cells[column]?.text ? cells[column] : []));
    // Bare numbers under no heading are the pieces of a list that was cut at its commas, and must be refused.
    return filled.some((cell) => isTask(cell) || !(headingOf(column) || /\p{L}/u.test(cell.text)));
  };
  const isForDontCares = (column: number) => Number(DONT_CARES.test(headingOf(column)));
  const tasks = columns
    .filter((column) => column !== numbers && holdsTasks(column))
    .sort((a, b) => isForDontCares(a) - isForDontCares(b));
  return body.map((row, at) => ({
    row,
    number: numbers === undefined ? at + 1 : numberIn(row, numbers),
    cells: tasks.map((column) => row.cells[column] ?? { text: '', from: row.from }),
  }));
}
