import { bitOf, decode } from './bus.ts';
import type { ArithmeticSign, Bit, BusBit, Comparison, Quantity, Relation } from './syntax.ts';

/** By name: the values on 32 rows to a word. */
type Columns = ReadonlyMap<string, Int32Array>;

/** Rows are worked in blocks that fit the processor's cache. */
const BLOCK_WORDS = 64;

function binaryNumbers(
  bits: readonly Bit[],
  columns: Columns,
  firstWord: number,
  values: Float64Array,
): void {
  let common = 0;
  values.fill(0);
  bits.forEach((bit, position) => {
    const weight = 2 ** (bits.length - 1 - position);
    if (typeof bit === 'string') return void (common += weight * Number(bit));
    const column = columns.get(bit.name)!;
    for (let row = 0; row < values.length; row += 32) {
      const word = column[firstWord + (row >> 5)]! ^ -bit.inverted;
      if (word) for (let at = 0; at < 32; at++) values[row + at]! += weight * ((word >>> at) & 1);
    }
  });
  if (common) for (let row = 0; row < values.length; row++) values[row]! += common;
}

/** Division rounds down, so a remainder has the sign of its divisor. Dividing by zero gives NaN. */
function apply(sign: ArithmeticSign, left: Float64Array, right: Float64Array): void {
  const { length } = left;
  if (sign === '+') for (let row = 0; row < length; row++) left[row]! += right[row]!;
  else if (sign === '−') for (let row = 0; row < length; row++) left[row]! -= right[row]!;
  else if (sign === '·') for (let row = 0; row < length; row++) left[row]! *= right[row]!;
  else {
    for (let row = 0; row < length; row++) {
      const quotient = right[row] ? Math.floor(left[row]! / right[row]!) : NaN;
      left[row] = sign === '/' ? quotient : left[row]! - quotient * right[row]!;
    }
  }
}

/** The orders that satisfy a relation: 1 for less, 2 for equal and 4 for greater. NaN has none. */
const ORDERS: Record<Relation, number> = { '<': 1, '=': 2, '≤': 3, '>': 4, '≠': 5, '≥': 6 };

function relate(relation: Relation, left: Float64Array, right: Float64Array, word: number): number {
  const orders = ORDERS[relation];
  let holds = 0;
  for (let at = 0, row = 32 * word; at < 32; at++, row++) {
    const difference = left[row]! - right[row]!;
    if (orders & (difference < 0 ? 1 : difference > 0 ? 4 : difference === 0 ? 2 : 0)) holds |= 1 << at;
  }
  return holds;
}

/** Works out quantities on the rows of some columns. */
export class Arithmetic {
  private readonly buffers: Float64Array[] = [];
  private readonly blockWords: number;

  constructor(
    private readonly columns: Columns,
    private readonly wordCount: number,
  ) {
    this.blockWords = Math.min(wordCount, BLOCK_WORDS);
  }

  /** The values on one block of rows. They last until the buffer `slot` is used again. */
  values(quantity: Quantity, firstWord = 0, slot = 0): Float64Array {
    const values = (this.buffers[slot] ??= new Float64Array(32 * this.blockWords));
    if (quantity.op === 'literal') values.fill(quantity.value);
    else if (quantity.op === 'bits') {
      const { bits, bus } = quantity;
      binaryNumbers(bits, this.columns, firstWord, values);
      if (bus && bus.code !== 'unsigned') values.forEach((word, row) => (values[row] = decode(bus, word)));
    } else if (quantity.op === 'chain') {
      this.values(quantity.first, firstWord, slot);
      for (const { sign, operand } of quantity.rest)
        apply(sign, values, this.values(operand, firstWord, slot + 1));
    } else {
      this.values(quantity.operand, firstWord, slot);
      if (quantity.op === 'abs')
        for (let row = 0; row < values.length; row++) values[row] = Math.abs(values[row]!);
      if (quantity.op === 'negate') for (let row = 0; row < values.length; row++) values[row] = -values[row]!;
    }
    return values;
  }

  /** The rows on which one bit of a quantity is 1, and those on which the quantity divides by zero. */
  bitRows(quantity: Quantity, { bus, position }: BusBit): [ones: Int32Array, dontCares: Int32Array] {
    const [ones, dontCares] = [new Int32Array(this.wordCount), new Int32Array(this.wordCount)];
    for (let firstWord = 0; firstWord < this.wordCount; firstWord += this.blockWords) {
      this.values(quantity, firstWord).forEach((value, row) => {
        if (Number.isNaN(value)) dontCares[firstWord + (row >> 5)]! |= 1 << row;
        else ones[firstWord + (row >> 5)]! |= bitOf(bus, position, value) << row;
      });
    }
    return [ones, dontCares];
  }

  /** The rows on which a comparison holds. */
  rowsOf({ first, links }: Comparison): Int32Array {
    const rows = new Int32Array(this.wordCount).fill(-1);
    const link = new Int32Array(this.blockWords);
    for (let firstWord = 0; firstWord < this.wordCount; firstWord += this.blockWords) {
      const left = this.values(first, firstWord);
      for (const { relation, operands } of links) {
        // A number equals a list when it equals any item, and differs when it differs from all.
        const needsAll = relation === '≠';
        link.fill(-needsAll);
        for (const operand of operands) {
          const right = this.values(operand, firstWord, 1);
          for (let word = 0; word < link.length; word++) {
            const holds = relate(relation, left, right, word);
            link[word] = needsAll ? link[word]! & holds : link[word]! | holds;
          }
        }
        link.forEach((holds, word) => (rows[firstWord + word]! &= holds));
        left.set(this.buffers[1]!);
      }
    }
    return rows;
  }
}
