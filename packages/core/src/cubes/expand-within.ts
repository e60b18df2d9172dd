import type { Budget } from '../search/budget.ts';
import type { Cover } from './cover.ts';
import { FIXED } from './lists.ts';
import { everyOutput, Surroundings } from './surroundings.ts';

/** Grows cubes where the zeros are too many to list: a cube takes each step after which the function still holds it. */
export class ExpanderWithin {
  private readonly allowed: Cover;
  private readonly around: Surroundings;
  private readonly own: Cover;

  /** `allowed` is the ones and the don't-cares. */
  constructor(allowed: Cover, budget: Budget) {
    this.allowed = allowed;
    this.around = new Surroundings({ on: allowed }, budget);
    this.own = allowed.empty(1);
  }

  /** As `Expander.grow`. */
  grow(seeds: Cover, seed: number, goals: Cover, done: Uint8Array, { keepsOutputs = false }): Int32Array {
    const { own, around, allowed } = this;
    const { inputWords: words, stride, data } = own;
    own.count = 0;
    own.add(seeds.data, seed * stride);
    for (let word = 0; word < words; word++)
      for (let rest = data[word]!; rest; rest &= rest - 1) {
        const bit = rest & -rest;
        const both = bit | (bit & 0x55555555 ? bit << 1 : bit >>> 1);
        data[word]! ^= both;
        around.enter(data, 0, allowed, () => FIXED);
        data[word]! ^= everyOutput(own, 0, (output) => around.isCovered(output)) ? both ^ bit : both;
      }
    if (!keepsOutputs) {
      const kept = data.slice(words);
      around.enter(data.fill(-1, words), 0, allowed, () => FIXED);
      data.set(kept, words);
      for (let output = 0; output < own.outputs; output++)
        if (!own.hasOutput(0, output) && around.isCovered(output))
          data[words + (output >> 5)]! |= 1 << output;
    }
    for (let other = 0; other < goals.count; other++)
      if (
        !done[other] &&
        data.every(
          (word, at) =>
            !(at < words
              ? word & ~goals.data[other * stride + at]!
              : goals.data[other * stride + at]! & ~word),
        )
      )
        done[other] = 1;
    return data;
  }
}
