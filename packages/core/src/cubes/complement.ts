import { lowestBit } from '../boolean/bits.ts';
import type { Budget } from '../search/budget.ts';
import { opposite, type Cover } from './cover.ts';
import { Lists } from './lists.ts';

const MAX_CUBES = 60_000;

/** The complement of one output by Shannon's expansion. A cube of one half drops the input if the other half allows. */
class Complementer {
  readonly lists: Lists;
  /** Words of literals, one cube after another. */
  result = new Int32Array(1 << 10);
  end = 0;
  failed = false;
  private readonly counts: Int32Array;

  constructor(words: number, budget: Budget) {
    this.lists = new Lists(words, budget);
    this.counts = new Int32Array(16 * words);
  }

  private add(literal?: number): void {
    const { words } = this.lists;
    if (this.end + words > this.result.length) {
      const grown = new Int32Array(2 * this.result.length);
      grown.set(this.result);
      this.result = grown;
    }
    this.result.fill(0, this.end, this.end + words);
    if (literal !== undefined) this.result[this.end + (literal >> 5)] = 1 << literal;
    this.end += words;
    this.failed ||= this.end > MAX_CUBES * words;
  }

  private commonestInput(from: number, to: number): number {
    const { data, words, size, seen, least, shortest } = this.lists;
    const counts = this.counts.fill(0);
    for (let at = from; at < to; at += size)
      for (let word = 0; word < words; word++)
        for (let rest = data[at + word]!; rest; rest &= rest - 1)
          counts[16 * word + (lowestBit(rest) >> 1)]!++;
    let [best, most] = [0, 0];
    for (let input = 0; input < counts.length; input++) {
      const isLone = least === 1 && (data[shortest + (input >> 4)]! >>> (2 * input)) & 3;
      const score = isLone
        ? 1 << 30
        : 2 * counts[input]! + Number(((seen[input >> 4]! >>> (2 * input)) & 3) === 3);
      if (score > most) [best, most] = [input, score];
    }
    return best;
  }

  /** Gives a literal to each new cube that would otherwise meet an entry with its opposite. */
  private restrict(start: number, from: number, to: number, literal: number): void {
    const { data, words, size, seen, budget } = this.lists;
    const { result } = this;
    const [place, barred] = [literal >> 5, 1 << (literal ^ 1)];
    const rivals: number[] = [];
    for (let at = from; at < to; at += size) if (data[at + place]! & barred) rivals.push(at);
    for (let own = start; own < this.end; own += words) {
      for (let word = 0; word < words; word++) seen[word] = opposite(result[own + word]!);
      let tried = 0;
      while (tried < rivals.length) {
        const at = rivals[tried++]!;
        let word = 0;
        while (word < words && !(data[at + word]! & seen[word]!)) word++;
        if (word < words) continue;
        result[own + place]! |= 1 << literal;
        break;
      }
      budget.spent += tried;
    }
  }

  /** Drops the cubes, from `start` on, that lie in one which does not have the input. */
  private sift(start: number, input: number): void {
    const { words, budget } = this.lists;
    const { result } = this;
    const [place, both] = [input >> 4, 3 << (2 * input)];
    const wide: number[] = [];
    for (let at = start; at < this.end; at += words) if (!(result[at + place]! & both)) wide.push(at);
    if (!wide.length || wide.length * (this.end - start) > 4_000_000) return;
    budget.spent += wide.length * (this.end - start);
    const isGone = new Uint8Array(this.end - start);
    for (let at = start; at < this.end; at += words)
      for (const other of wide) {
        let word = 0;
        while (word < words && !(result[other + word]! & ~result[at + word]!)) word++;
        if (word < words || other === at || isGone[other - start]) continue;
        isGone[at - start] = 1;
        break;
      }
    let end = start;
    for (let at = start; at < this.end; at += words)
      if (!isGone[at - start]) for (let word = 0; word < words; word++) result[end++] = result[at + word]!;
    this.end = end;
  }

  run(from: number, to: number): void {
    const { lists } = this;
    if ((this.failed ||= lists.budget.exhausted)) return;
    if (from === to) return this.add();
    lists.survey(from, to);
    if (!lists.least) return;
    if (to - from === lists.size) {
      for (let word = 0; word < lists.words; word++)
        for (let rest = lists.data[from + word]!; rest; rest &= rest - 1)
          this.add((32 * word + lowestBit(rest)) ^ 1);
      return;
    }
    const [input, start] = [this.commonestInput(from, to), this.end];
    let halves = 0;
    for (let literal = 2 * input; literal < 2 * input + 2; literal++) {
      const half = this.end;
      this.run(to, lists.cofactor(from, to, literal));
      if (this.end === half || this.failed) continue;
      this.restrict(half, from, to, literal);
      halves++;
    }
    if (halves === 2) this.sift(start, input);
  }
}

/** All that a cover leaves out. Undefined if that takes too many cubes, or more than the budget. */
export function complementOf(cover: Cover, budget: Budget): Cover | undefined {
  const { inputWords: words, stride } = cover;
  const own = new Complementer(words, budget);
  const { lists } = own;
  const result = cover.empty();
  for (let output = 0; output < cover.outputs; output++) {
    const data = lists.reserve(cover.count * lists.size);
    let end = (own.end = 0);
    for (let cube = 0; cube < cover.count; cube++) {
      if (!cover.hasOutput(cube, output)) continue;
      for (let word = 0; word < words; word++) data[end + word] = cover.data[cube * stride + word]!;
      end += lists.size;
    }
    own.run(0, end);
    if (own.failed || result.count > 4 * MAX_CUBES) return undefined;
    for (let from = 0; from < own.end; from += words) {
      const at = result.addBlank();
      for (let word = 0; word < words; word++) result.data[at + word] = own.result[from + word]!;
      result.data[at + words + (output >> 5)] = 1 << output;
    }
  }
  return result.merged();
}
