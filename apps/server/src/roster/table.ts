import { refuse, type Message } from '@sintez/core/derivation';
import { LIMITS } from './limits.ts';
import { rosterMessages } from './messages.ts';

/** The cells of a file by row, blank rows included, and how they were read. */
export interface Table {
  rows: string[][];
  notes: Message[];
}

/** A cell without what cannot be seen, nor the apostrophe that keeps it from being a formula. */
const tidy = (cell: string): string =>
  cell
    .normalize()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^'(?=[=+\-@])/, '');

function withoutBlankEnd<Item>(items: Item[], isFilled: (item: Item) => unknown): Item[] {
  let end = items.length;
  while (end && !isFilled(items[end - 1]!)) end--;
  return items.slice(0, end);
}

export function tableOf(cells: string[][], notes: Message[]): Table {
  const rows = withoutBlankEnd(
    cells.map((row) => withoutBlankEnd(row.map(tidy), Boolean)),
    (row) => row.length,
  );
  if (rows.length > LIMITS.rows || rows.some((row) => row.length > LIMITS.columns))
    refuse(rosterMessages.tooManyCells(LIMITS));
  return { rows, notes };
}

export const hasAddress = (cell: string): boolean => cell.includes('@');
