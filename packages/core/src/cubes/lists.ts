import { lowestBit, popCount } from '../boolean/bits.ts';
import type { Budget } from '../search/budget.ts';
import { opposite } from './cover.ts';

/** Marks an entry that always covers, such as a don't-care. Any other tag is the number of a cube. */
export const FIXED = -1;

/**
 * The stack of a unate recursion on one output. A list is a stretch of entries, each its words of literals and then a
 * tag. A cofactor is written above the list that it comes from, so nothing is allocated.
 */
export class Lists {
  readonly words: number;
  readonly size: number;
  readonly budget: Budget;
  data = new Int32Array(1 << 12);
  /** After `survey`: all literals of the list, the offset of its shortest entry, and that entry's length. */
  readonly seen: Int32Array;
  shortest = 0;
  least = 0;
  /** The share of all points that the entries would hold if they did not overlap. */
  volume = 0;

  constructor(words: number, budget: Budget) {
    [this.words, this.size, this.budget] = [words, words + 1, budget];
    this.seen = new Int32Array(words);
  }

  reserve(end: number): Int32Array {
    if (end > this.data.length) {
      const grown = new Int32Array(2 * end);
      grown.set(this.data);
      this.data = grown;
    }
    return this.data;
  }

  survey(from: number, to: number): void {
    const { data, words, size, seen } = this;
    for (let word = 0; word < words; word++) seen[word] = 0;
    let [least, shortest, volume] = [1 << 20, from, 0];
    for (let at = from; at < to; at += size) {
      let length = 0;
      for (let word = 0; word < words; word++) {
        const own = data[at + word]!;
        if (!own) continue;
        seen[word]! |= own;
        length += popCount(own);
      }
      volume += SHARES[length < 63 ? length : 63]!;
      if (length >= least) continue;
      least = length;
      shortest = at;
    }
    this.least = least;
    this.shortest = shortest;
    this.volume = volume;
    this.budget.spent += to - from + 8;
  }

  /** Drops, in place, the entries with a literal whose opposite no entry has: they cannot help to cover everything. */
  dropUnate(from: number, to: number): number {
    const { data, words, size, seen } = this;
    let any = 0;
    for (let word = 0; word < words; word++) any |= seen[word] = seen[word]! & ~opposite(seen[word]!);
    if (!any) {
      // Every literal is binate, which `literalToSplit` must still see.
      for (let word = 0; word < words; word++) seen[word] = -1;
      return to;
    }
    let end = from;
    for (let at = from; at < to; at += size) {
      let word = 0;
      while (word < words && !(data[at + word]! & seen[word]!)) word++;
      if (word < words) continue;
      for (word = 0; word < size; word++) data[end + word] = data[at + word]!;
      end += size;
    }
    return end;
  }

  /** A literal of the commonest binate input of the shortest entry, or of any binate input; -1 if the list is unate. */
  literalToSplit(from: number, to: number): number {
    const { data, words, size, seen, shortest } = this;
    let [best, most] = [-1, 0];
    for (let word = 0; word < words; word++)
      for (let rest = data[shortest + word]! & opposite(seen[word]!); rest; rest &= rest - 1) {
        const bit = rest & -rest;
        const both = bit | opposite(bit);
        let count = 0;
        for (let at = from + word; at < to; at += size) if (data[at]! & both) count++;
        if (count <= most) continue;
        most = count;
        best = 32 * word + lowestBit(bit);
        if (count * size === to - from) return best;
      }
    for (let word = 0; word < words && best < 0; word++) {
      const binate = seen[word]! & opposite(seen[word]!);
      if (binate) best = 32 * word + 31 - Math.clz32(binate);
    }
    return best;
  }

  /** Writes at `to` the list where a literal holds, and returns its end. */
  cofactor(from: number, to: number, literal: number): number {
    const { size } = this;
    const data = this.reserve(2 * to - from + size);
    const [word, kept, barred] = [literal >> 5, ~(1 << literal), 1 << (literal ^ 1)];
    let end = to;
    for (let at = from; at < to; at += size) {
      if (data[at + word]! & barred) continue;
      for (let own = 0; own < size; own++) data[end + own] = data[at + own]!;
      data[end + word]! &= kept;
      end += size;
    }
    return end;
  }

  /** Whether the entries hold every point. It spoils the list, and says no once the budget has passed `limit`. */
  isTautology(from: number, end: number, limit: number): boolean {
    for (let to = end; to > from && this.budget.spent < limit;) {
      this.survey(from, to);
      if (!this.least) return true;
      if (this.volume < 1) return false;
      const kept = this.dropUnate(from, to);
      if (kept === to) {
        const literal = this.literalToSplit(from, to);
        return (
          this.isTautology(to, this.cofactor(from, to, literal ^ 1), limit) &&
          this.isTautology(to, this.cofactor(from, to, literal), limit)
        );
      }
      to = kept;
    }
    return false;
  }
}

const SHARES = Float64Array.from({ length: 64 }, (_, length) => 2 ** -length);
