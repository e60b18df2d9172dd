import { say, type Block, type Column, type Row } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import type { Message } from '../../derivation/message.ts';
import { symbol, type Notation } from '../../derivation/notation.ts';
import type { Microblock } from '../program.ts';
import { messages } from './messages.ts';

export const MAX_ROWS = 256;
const MAX_COLUMNS = 48;

export const DASH = '–';

export const left = (title: Content): Column => ({ title, align: 'left' });

export const conditionSymbol = (condition: number): Notation => symbol(`x${condition + 1}`);

export const operationsOf = ({ assignments }: Microblock): string =>
  assignments.map(({ text }) => text).join('; ') || DASH;

export const tooLarge = (caption: Message): Block =>
  say(messages.largeTable({ caption, rows: MAX_ROWS, columns: MAX_COLUMNS }));

/** A table with a row for each item, or a sentence where it would be too large to read. */
export function table<Item>(
  caption: Message,
  titles: readonly (Content | Column)[],
  items: readonly Item[],
  rowOf: (item: Item, at: number) => Content[] | Row,
): Block {
  if (items.length > MAX_ROWS || titles.length > MAX_COLUMNS) return tooLarge(caption);
  return {
    kind: 'table',
    caption,
    columns: titles.map((title) => (typeof title === 'object' && 'title' in title ? title : { title })),
    rows: items.map(rowOf).map((cells) => (Array.isArray(cells) ? { cells } : cells)),
  };
}
