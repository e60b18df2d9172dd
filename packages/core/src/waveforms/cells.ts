import { MAX_WIDTH, type VectorTest } from '../diagram/diagram.ts';

export type Vectors = Pick<VectorTest, 'columns' | 'rows'>;

/** Any value on an output; on an input it is 0. */
export const ANY = 'X';
export const PULSE = 'C';

/** With the Cyrillic letters that look the same, and what spreadsheets make of 0 and 1. */
const WORDS = new Map(
  Object.entries({
    [ANY]: 'x х - – — − * ?',
    [PULSE]: 'c с',
    0: 'false ложь',
    1: 'true истина',
  }).flatMap(([cell, spellings]) => spellings.split(' ').map((spelling) => [spelling, cell])),
);

/** A cell as it is saved, from any of its spellings; undefined if it is none, or too large for any bus. */
export function readCell(typed: string): string | undefined {
  const text = typed.normalize('NFKC').trim().toLowerCase().replace(/^'/, '');
  const digits = text.replace(/^(\d+)([.,]0+)?(e\+0+)?$/, '$1').replace(/(?<=[\da-f])_/g, '');
  if (!/^(\d+|0b[01]+|0x[\da-f]+)$/.test(digits)) return WORDS.get(text);
  return Number(digits) < 2 ** MAX_WIDTH ? String(Number(digits)) : undefined;
}
