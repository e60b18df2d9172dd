import { lowestBit, popCount } from '../boolean/bits.ts';
import type { Budget } from '../search/budget.ts';
import type { Random } from '../search/random.ts';
import { opposite, type Cover } from './cover.ts';

/** Past this many cubes that could be swallowed, the nearest is taken without looking ahead. */
const LOOK_AHEAD = 24;

/** Grows cubes into primes against a list of the zeros, so as to swallow other cubes, as Espresso's EXPAND does. */
export class Expander {
  /** The zeros, each with the opposites of its literals: a cube avoids it by having one of those. */
  private readonly blocks: Int32Array;
  private readonly words: number;
  private readonly stride: number;
  private readonly random: Random;
  private readonly budget: Budget;
  /** The offsets of the zeros that may still be met. */
  private readonly open: Int32Array;
  private readonly everyZero: Int32Array;
  private openCount = 0;
  private readonly cube: Int32Array;
  /** The literals that the cube must keep, then the outputs that it can never have. */
  private readonly fixed: Int32Array;
  private readonly trial: Int32Array;
  private readonly allOutputs: Int32Array;
  private readonly scores: Int32Array;

  constructor(off: Cover, random: Random, budget: Budget) {
    const { inputWords: words, stride } = off;
    [this.words, this.stride, this.random, this.budget] = [words, stride, random, budget];
    this.blocks = off.data
      .slice(0, off.count * stride)
      .map((word, at) => (at % stride < words ? opposite(word) : word));
    this.everyZero = Int32Array.from(off.numbers(), (zero) => zero * stride);
    this.open = this.everyZero.slice();
    [this.cube, this.fixed, this.trial] = [
      new Int32Array(stride),
      new Int32Array(stride),
      new Int32Array(stride),
    ];
    this.allOutputs = this.cube.map((_, word) =>
      word < words ? 0 : -1 >>> Math.max(0, 32 * (word - words + 1) - off.outputs),
    );
    this.scores = new Int32Array(32 * words);
  }

  /** Fixes each literal that alone keeps a zero away, and forgets the zeros that are settled. */
  private settle(): void {
    const { blocks, words, stride, open, cube, fixed } = this;
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      let kept = 0;
      // Most zeros are settled by the first word alone.
      let first = fixed[0]!;
      next: for (let index = 0, end = this.openCount; index < end; index++) {
        const at = open[index]!;
        if (blocks[at]! & first) continue;
        let count = 0;
        let last = 0;
        let word = 0;
        for (; word < words; word++) {
          const guards = blocks[at + word]! & cube[word]!;
          if (!guards) continue;
          if (guards & fixed[word]!) continue next;
          count += guards & (guards - 1) ? 2 : 1;
          last = word;
        }
        let shared = 0;
        let possible = 0;
        for (; word < stride; word++) {
          shared |= blocks[at + word]! & cube[word]!;
          possible |= blocks[at + word]! & ~fixed[word]!;
        }
        if (!count) for (word = words; word < stride; word++) fixed[word]! |= blocks[at + word]!;
        else if (shared && count === 1) {
          fixed[last]! |= blocks[at + last]! & cube[last]!;
          first = fixed[0]!;
          isChanged = true;
        } else if (possible) open[kept++] = at;
      }
      this.budget.spent += this.openCount * stride;
      this.openCount = kept;
    }
  }

  /** Whether `trial` meets no zero. One that it meets moves forward, as it is likely to stop the next too. */
  private isFree(): boolean {
    const { blocks, words, stride, open, trial, openCount } = this;
    for (let index = 0; index < openCount; index++) {
      const at = open[index]!;
      let word = 0;
      while (word < words && !(blocks[at + word]! & trial[word]!)) word++;
      if (word < words) continue;
      while (word < stride && !(blocks[at + word]! & trial[word]!)) word++;
      if (word === stride) continue;
      open[index] = open[index >> 1]!;
      open[index >> 1] = at;
      this.budget.spent += index + 4;
      return false;
    }
    this.budget.spent += openCount;
    return true;
  }

  /** Makes `trial` the least cube that holds ours and another, and gives how far that is; -1 if it breaks what is fixed. */
  private join(data: Int32Array, at: number): number {
    const { words, stride, cube, fixed, trial } = this;
    let distance = 0;
    for (let word = 0; word < stride; word++) {
      const change =
        (trial[word] = word < words ? cube[word]! & data[at + word]! : cube[word]! | data[at + word]!) ^
        cube[word]!;
      if (change & fixed[word]!) return -1;
      distance += popCount(change);
    }
    return distance;
  }

  private holds(cube: Int32Array, data: Int32Array, at: number): boolean {
    for (let word = 0; word < this.stride; word++)
      if (word < this.words ? cube[word]! & ~data[at + word]! : data[at + word]! & ~cube[word]!) return false;
    return true;
  }

  private swallow(data: Int32Array, near: number[]): void {
    for (let candidates = near; ;) {
      const feasible = candidates.filter((at) => this.join(data, at) > 0 && this.isFree());
      if (!feasible.length) return;
      let [best, most] = [0, -Infinity];
      for (const at of feasible) {
        let score = this.random.below(2) - 2 * this.join(data, at);
        if (feasible.length <= LOOK_AHEAD)
          for (const other of feasible) if (this.holds(this.trial, data, other)) score += 4096;
        if (score > most) [best, most] = [at, score];
      }
      this.join(data, best);
      this.cube.set(this.trial);
      this.settle();
      candidates = feasible;
    }
  }

  /** Drops every literal that it can, first those that most of the near cubes lack. */
  private dropLiterals(data: Int32Array, near: readonly number[], noise: number): void {
    const { words, cube, fixed, trial, scores } = this;
    const loose: number[] = [];
    for (let word = 0; word < words; word++)
      for (let rest = cube[word]! & ~fixed[word]!; rest; rest &= rest - 1) {
        const bit = rest & -rest;
        const literal = 32 * word + lowestBit(bit);
        let lacking = 1;
        for (let index = 0; index < near.length && index < 64; index++)
          if (!(data[near[index]! + word]! & bit)) lacking++;
        scores[literal] = lacking * (256 + this.random.below(noise));
        loose.push(literal);
      }
    trial.set(cube);
    for (const literal of loose.sort((a, b) => scores[b]! - scores[a]!)) {
      trial[literal >> 5]! ^= 1 << literal;
      if (!this.isFree()) trial[literal >> 5]! ^= 1 << literal;
    }
    cube.set(trial);
  }

  private addOutputs(): void {
    const { blocks, words, stride, open, cube, fixed, trial } = this;
    trial.set(fixed);
    for (let index = 0; index < this.openCount; index++) {
      const at = open[index]!;
      let word = 0;
      while (word < words && !(blocks[at + word]! & cube[word]!)) word++;
      if (word === words) for (; word < stride; word++) trial[word]! |= blocks[at + word]!;
    }
    for (let word = words; word < stride; word++) cube[word]! |= this.allOutputs[word]! & ~trial[word]!;
  }

  /**
   * A prime around a cube of `seeds`, which lasts until the next call. It reaches for the cubes of `goals` that are not
   * `done`, and marks those that it holds. With `keepsOutputs` it only drops literals.
   */
  grow(
    seeds: Cover,
    seed: number,
    goals: Cover,
    done: Uint8Array,
    { noise = 64, keepsOutputs = false },
  ): Int32Array {
    const { words, stride, open, cube, fixed } = this;
    for (let word = 0; word < stride; word++) {
      cube[word] = seeds.data[seed * stride + word]!;
      fixed[word] = keepsOutputs && word >= words ? ~cube[word]! : 0;
    }
    this.openCount = open.length;
    open.set(this.everyZero);
    this.settle();
    const { data, count } = goals;
    const near: number[] = [];
    const first = fixed[0]!;
    for (let other = 0, at = 0; other < count; other++, at += stride)
      if (!(first & ~data[at]!) && !done[other] && this.join(data, at) >= 0) near.push(at);
    this.budget.spent += count;
    this.swallow(data, near);
    if (this.random.chance(noise)) this.addOutputs();
    this.dropLiterals(data, near, noise);
    this.addOutputs();
    for (const at of near) if (this.holds(cube, data, at)) done[at / stride] = 1;
    return cube;
  }
}
