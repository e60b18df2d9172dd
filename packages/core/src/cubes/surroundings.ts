import { lowestBit } from '../boolean/bits.ts';
import type { Budget } from '../search/budget.ts';
import { type Cover, opposite, type CubeProblem } from './cover.ts';
import { FIXED, Lists } from './lists.ts';

/** The steps after which a question about one cube gets the safe answer. */
export const PATIENCE = 2_000_000;

/** What of a cube has to be covered, and which other cubes reach into it. */
export class Surroundings {
  readonly lists: Lists;
  /** The literals of the piece that is being visited, beyond those of the cube. */
  readonly piece: Int32Array;
  private readonly problem: CubeProblem;
  private readonly near: Cover;
  private readonly pieces: Cover;
  private tags: number[] = [];
  private readonly barred: Int32Array;

  constructor(problem: CubeProblem, budget: Budget) {
    const { on } = problem;
    this.problem = problem;
    this.lists = new Lists(on.inputWords, budget);
    [this.near, this.pieces] = [on.empty(), on.empty()];
    [this.piece, this.barred] = [new Int32Array(on.inputWords), new Int32Array(on.inputWords)];
  }

  private collect(
    into: Cover,
    cube: Int32Array,
    at: number,
    source: Cover,
    tagOf?: (other: number) => number | undefined,
  ): void {
    const { data, stride, inputWords, count } = source;
    const { barred } = this;
    const first = barred[0]!;
    for (let other = 0, from = 0; other < count; other++, from += stride) {
      if (data[from]! & first) continue;
      let word = 1;
      while (word < inputWords && !(data[from + word]! & barred[word]!)) word++;
      if (word < inputWords) continue;
      while (word < stride && !(data[from + word]! & cube[at + word]!)) word++;
      if (word === stride) continue;
      if (tagOf) {
        const tag = tagOf(other);
        if (tag === undefined) continue;
        this.tags[into.count] = tag;
      }
      const own = into.add(data, from);
      for (word = 0; word < inputWords; word++) into.data[own + word]! &= ~cube[at + word]!;
    }
    this.lists.budget.spent += count >> 1;
  }

  /** Finds the cubes of `others` that meet a cube. Those that get no tag are left out. */
  enter(cube: Int32Array, at: number, others: Cover, tagOf: (other: number) => number | undefined): void {
    const { near, pieces, barred, problem } = this;
    for (let word = 0; word < barred.length; word++) barred[word] = opposite(cube[at + word]!);
    near.count = pieces.count = 0;
    this.collect(near, cube, at, others, tagOf);
    if (problem.free) this.collect(near, cube, at, problem.free, () => FIXED);
    if (problem.off) this.collect(pieces, cube, at, problem.on);
    else {
      const own = pieces.add(cube, at);
      for (let word = 0; word < barred.length; word++) pieces.data[own + word] = 0;
    }
  }

  /**
   * Visits each piece of the cube that an output needs, with the cubes that meet it as a list from 0 to `end`. A piece
   * that one fixed cube holds is passed over. It stops, and says so, when `visit` gives false.
   */
  everyPiece(output: number, visit: (end: number) => boolean): boolean {
    const { near, pieces, piece, barred, lists, tags } = this;
    const { stride, inputWords: words, data: cubes } = near;
    const [place, bit] = [words + (output >> 5), 1 << output];
    search: for (let from = 0; from < pieces.count * stride; from += stride) {
      if (!(pieces.data[from + place]! & bit)) continue;
      for (let word = 0; word < words; word++)
        barred[word] = opposite((piece[word] = pieces.data[from + word]!));
      const data = lists.reserve(near.count * lists.size);
      let end = 0;
      lists.budget.spent += near.count;
      for (let other = 0, at = 0; other < near.count; other++, at += stride) {
        if (!(cubes[at + place]! & bit)) continue;
        let word = 0;
        let left = 0;
        for (; word < words && !(cubes[at + word]! & barred[word]!); word++)
          left |= data[end + word] = cubes[at + word]! & ~piece[word]!;
        if (word < words) continue;
        if (!left && tags[other] === FIXED) continue search;
        data[end + words] = tags[other]!;
        end += lists.size;
      }
      if (!visit(end)) return false;
    }
    return true;
  }

  /** Whether the other cubes hold all that an output needs of the cube. */
  isCovered(output: number): boolean {
    const limit = this.lists.budget.spent + PATIENCE;
    return this.everyPiece(output, (end) => this.lists.isTautology(0, end, limit));
  }
}

/** Calls `visit` with each output of a cube for as long as it gives true. */
export function everyOutput(
  { data, stride, inputWords }: Cover,
  cube: number,
  visit: (output: number) => boolean,
): boolean {
  for (let word = inputWords; word < stride; word++)
    for (let rest = data[cube * stride + word]!; rest; rest &= rest - 1)
      if (!visit(32 * (word - inputWords) + lowestBit(rest))) return false;
  return true;
}
