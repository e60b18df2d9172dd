import type { TruthTable } from './specification.ts';

export function popCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the lowest 1 of a word, which must have one. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

const WITHIN_WORD = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

/** The values of an input on 32 consecutive rows, which start at the row `32 * word`. */
export function inputWord(input: number, inputCount: number, word: number): number {
  const bit = inputCount - 1 - input;
  return bit < 5 ? WITHIN_WORD[bit]! | 0 : -((word >> (bit - 5)) & 1);
}

export const wordCountOf = (inputCount: number): number => 2 ** Math.max(0, inputCount - 5);

/** A set of rows as one integer: bit r is set where the table holds one of `values`. */
export function rowSet(table: TruthTable, values: string): bigint {
  const digits: string[] = [];
  for (let top = Math.ceil(table.length / 4) * 4; top > 0; top -= 4) {
    let digit = 0;
    for (let row = top - 1; row >= top - 4; row--) {
      digit = 2 * digit + Number(row < table.length && values.includes(table[row]!));
    }
    digits.push(digit.toString(16));
  }
  return BigInt(`0x${digits.join('')}`);
}

const allRowsByCount: bigint[] = [];

export const allRows = (inputCount: number): bigint =>
  (allRowsByCount[inputCount] ??= (1n << BigInt(2 ** inputCount)) - 1n);

/** The halves of a row set in which the first of `inputCount` inputs is 0 and 1. */
export const cofactors = (rows: bigint, inputCount: number): [bigint, bigint] => [
  rows & allRows(inputCount - 1),
  rows >> BigInt(2 ** (inputCount - 1)),
];
