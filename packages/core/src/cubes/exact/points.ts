import { lowestBit } from '../../boolean/bits.ts';
import type { Budget } from '../../search/budget.ts';
import type { Random } from '../../search/random.ts';
import { opposite, type Cover, type CubeProblem } from '../cover.ts';
import { FIXED } from '../lists.ts';
import { everyOutput, Surroundings } from '../surroundings.ts';

/** Finds ones that a cover misses. */
export class GapFinder {
  private readonly around: Surroundings;
  private readonly random: Random;
  private readonly path: Int32Array;

  constructor(problem: CubeProblem, random: Random, budget: Budget) {
    this.around = new Surroundings(problem, budget);
    this.random = random;
    this.path = new Int32Array(problem.on.inputWords);
  }

  /** Adds literals to `path` until no entry meets it, if that can be done. */
  private escapes(from: number, to: number): boolean {
    const { path, random } = this;
    const { lists } = this.around;
    if (from === to) return true;
    lists.survey(from, to);
    if (!lists.least) return false;
    const { data, shortest, seen, words } = lists;
    let [literal, choices] = [0, 0];
    for (let word = 0; word < words; word++)
      for (let rest = data[shortest + word]!; rest; rest &= rest - 1)
        if (!random.below(++choices)) literal = 32 * word + lowestBit(rest);
    const isBinate = (seen[literal >> 5]! >>> (literal ^ 1)) & 1;
    for (const own of isBinate && choices > 1 ? [literal ^ 1, literal] : [literal ^ 1]) {
      const end = lists.cofactor(from, to, own);
      if (this.isFull(to, end)) continue;
      path[own >> 5]! |= 1 << own;
      return this.escapes(to, end);
    }
    return false;
  }

  /** Once the budget has ended every list counts as full, which ends the search. */
  private isFull(from: number, to: number): boolean {
    const { lists } = this.around;
    lists.reserve(2 * to - from).copyWithin(to, from, to);
    return lists.isTautology(to, 2 * to - from, lists.budget.limit) || lists.budget.exhausted;
  }

  /**
   * Cubes of one output that `cover` does not meet, at most `most` in each cube of `within`, which is a right cover.
   * If the two are the same, a cube does not count against itself. The list is cut short when the budget ends.
   */
  gaps(within: Cover, cover: Cover, most: number): Cover {
    const { around, path } = this;
    const { stride, inputWords } = within;
    const gaps = within.empty();
    for (let cube = 0; cube < within.count && !around.lists.budget.exhausted; cube++) {
      around.enter(within.data, cube * stride, cover, (other) =>
        cover === within && other === cube ? undefined : FIXED,
      );
      const outputs: number[] = [];
      everyOutput(within, cube, (output) => outputs.push(output) > 0);
      const enough = gaps.count + most;
      for (const output of this.random.shuffle(outputs))
        if (gaps.count < enough)
          around.everyPiece(output, (end) => {
            path.set(around.piece);
            if (this.isFull(0, end) || !this.escapes(0, end)) return true;
            const at = gaps.addBlank();
            for (let word = 0; word < inputWords; word++)
              gaps.data[at + word] = path[word]! | within.data[cube * stride + word]!;
            gaps.data[at + inputWords + (output >> 5)] = 1 << output;
            return gaps.count < enough;
          });
    }
    return gaps;
  }
}

/** A point of a cube that lies next to many zeros, so that few primes hold it. */
export function cornerOf(gaps: Cover, gap: number, zeros: Cover, random: Random, budget: Budget): Int32Array {
  const { data, stride, inputWords: words, count, inputs } = zeros;
  const point = gaps.data.slice(gap * stride, (gap + 1) * stride);
  const barred = point.map(opposite);
  /** The single steps, of an input or to an output, that already lead to a zero. */
  const walls = new Int32Array(stride);
  const start = random.below(count || 1);
  for (const [distance, isOwn] of [
    [1, true],
    [0, false],
    [2, true],
    [1, false],
  ] as const) {
    next: for (let index = 0; index < count; index++) {
      const at = (index + start < count ? index + start : index + start - count) * stride;
      let [found, own, open] = [0, 0, 0];
      for (let word = 0; word < words; word++) {
        let apart = data[at + word]! & barred[word]!;
        if (apart & walls[word]!) continue next;
        for (; apart; apart &= apart - 1) if (++found > distance) continue next;
      }
      for (let word = words; word < stride; word++) {
        own |= data[at + word]! & point[word]!;
        open |= data[at + word]! & ~walls[word]!;
      }
      if (!(isOwn ? own : open)) continue;
      for (let word = 0; word < words; word++) {
        if (found === 1 && isOwn) walls[word]! |= data[at + word]! & barred[word]!;
        barred[word] = opposite((point[word]! |= data[at + word]! & ~barred[word]!));
      }
      if (!found) for (let word = words; word < stride; word++) walls[word]! |= data[at + word]!;
    }
  }
  budget.spend(6 * count + inputs);
  for (let input = 0; input < inputs; input++)
    if (!((point[input >> 4]! >>> (2 * input)) & 3)) point[input >> 4]! |= 1 << (2 * input + random.below(2));
  return point;
}
