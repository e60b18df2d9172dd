import type { Cover } from './cover.ts';
import { FIXED } from './lists.ts';
import { everyOutput, PATIENCE, type Surroundings } from './surroundings.ts';

/** Shrinks cubes to the least that holds what no other cube does. */
export class Reducer {
  private readonly around: Surroundings;
  /** The literals that all uncovered points found so far have, and those of the present branch. */
  private readonly common: Int32Array;
  private readonly path: Int32Array;
  private isNeeded = false;
  private limit = 0;

  constructor(around: Surroundings) {
    this.around = around;
    this.common = new Int32Array(around.lists.words);
    this.path = new Int32Array(around.lists.words);
  }

  private search(from: number, to: number): void {
    const { path, common } = this;
    const { lists } = this.around;
    let news = 0;
    for (let word = 0; word < path.length; word++) news |= common[word]! & ~path[word]!;
    if (this.isNeeded && !news) return;
    let literal = -1;
    if (from < to && lists.budget.spent < this.limit) {
      lists.survey(from, to);
      if (!lists.least) return;
      if (lists.least > 1) literal = lists.literalToSplit(from, to);
      else
        for (let word = 0; literal < 0; word++)
          if (lists.data[lists.shortest + word])
            literal = 32 * word + 31 - Math.clz32(lists.data[lists.shortest + word]!);
    }
    if (literal < 0) {
      // What a unate list with no lone literal leaves out has no literal in common.
      for (let word = 0; word < path.length; word++) common[word]! &= path[word]!;
      this.isNeeded = true;
      return;
    }
    const isLone = lists.least === 1;
    this.branch(from, to, literal ^ 1);
    if (!isLone) this.branch(from, to, literal);
  }

  private branch(from: number, to: number, literal: number): void {
    this.path[literal >> 5]! |= 1 << literal;
    this.search(to, this.around.lists.cofactor(from, to, literal));
    this.path[literal >> 5]! &= ~(1 << literal);
  }

  private readonly visit = (end: number): boolean => {
    for (let word = 0; word < this.path.length; word++) this.path[word] = this.around.piece[word]!;
    this.search(0, end);
    return true;
  };

  /** Writes a cube of `cover`, reduced, to the same place of `into`. One that is not needed is left with no outputs. */
  reduce(cover: Cover, cube: number, into: Cover): void {
    const { around, common } = this;
    const at = cube * cover.stride;
    around.enter(cover.data, at, cover, (other) => (other === cube ? undefined : FIXED));
    common.fill(-1);
    this.limit = around.lists.budget.spent + PATIENCE;
    everyOutput(cover, cube, (output) => {
      this.isNeeded = false;
      around.everyPiece(output, this.visit);
      if (!this.isNeeded) into.data[at + cover.inputWords + (output >> 5)]! &= ~(1 << output);
      return true;
    });
    if (into.outputsOf(cube))
      for (let word = 0; word < common.length; word++) into.data[at + word]! |= common[word]!;
  }
}
