import type { Budget } from '../search/budget.ts';
import { opposite, type Cover } from './cover.ts';
import { Lists } from './lists.ts';
import { everyOutput } from './surroundings.ts';
import { Volumes } from './volumes.ts';

/** The steps after which a cube is taken not to fit. */
const PATIENCE = 50_000;

/** Grows cubes where the zeros are too many to list: a cube takes each step after which the function still holds it. */
export class ExpanderWithin {
  /** By output: the words of literals of its ones and don't-cares. */
  private readonly allowed: Int32Array[];
  private readonly volumes: Volumes;
  private readonly lists: Lists;
  private readonly own: Cover;
  private readonly barred: Int32Array;

  constructor(allowed: Cover, budget: Budget) {
    const { data, stride, inputWords } = allowed;
    const words = Array.from({ length: allowed.outputs }, (): number[] => []);
    for (const cube of allowed.numbers())
      everyOutput(
        allowed,
        cube,
        (output) => words[output]!.push(...data.subarray(cube * stride, cube * stride + inputWords)) > 0,
      );
    this.allowed = words.map((own) => Int32Array.from(own));
    this.volumes = new Volumes(allowed);
    this.lists = new Lists(inputWords, budget);
    this.own = allowed.empty(1);
    this.barred = new Int32Array(inputWords);
  }

  /** Whether an output holds the cube whose opposite literals are `barred`. */
  private readonly holds = (output: number): boolean => {
    const { lists, barred } = this;
    const { words, size, budget } = lists;
    const [cube, others] = [this.own.data, this.allowed[output]!];
    const data = lists.reserve(2 * others.length + size);
    let end = 0;
    for (let at = 0; at < others.length; at += words) {
      let word = 0;
      let left = 0;
      for (; word < words && !(others[at + word]! & barred[word]!); word++) {
        left |= data[end + word] = others[at + word]! & ~cube[word]!;
      }
      if (word < words) continue;
      if (!left) return true;
      end += size;
    }
    budget.spent += others.length >> 1;
    return lists.isTautology(0, end, budget.spent + PATIENCE);
  };

  /** As `Expander.grow`. */
  grow(seeds: Cover, seed: number, goals: Cover, done: Uint8Array, { keepsOutputs = false }): Int32Array {
    const { own, barred } = this;
    const { inputWords: words, stride, data } = own;
    own.count = 0;
    own.add(seeds.data, seed * stride);
    for (let word = 0; word < words; word++) barred[word] = opposite(data[word]!);
    for (let word = 0; word < words; word++) {
      for (let rest = data[word]!; rest; rest &= rest - 1) {
        const bit = rest & -rest;
        const both = bit | opposite(bit);
        barred[word] = opposite((data[word]! ^= both));
        data[word]! ^= everyOutput(own, 0, this.holds) ? opposite(bit) : both;
      }
      barred[word] = opposite(data[word]!);
    }
    if (!keepsOutputs)
      this.volumes.within(data).forEach((volume, output) => {
        if (volume > 0.99 && !own.hasOutput(0, output) && this.holds(output))
          data[words + (output >> 5)]! |= 1 << output;
      });
    const others = goals.data;
    for (let other = 0, at = 0; other < goals.count; other++, at += stride) {
      let word = 0;
      while (
        word < stride &&
        !(word < words ? data[word]! & ~others[at + word]! : others[at + word]! & ~data[word]!)
      )
        word++;
      if (word === stride) done[other] = 1;
    }
    this.lists.budget.spent += goals.count;
    return data;
  }
}
