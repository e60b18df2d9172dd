import { lowestBit } from '../boolean/bits.ts';
import type { Cover } from './cover.ts';
import { everyOutput } from './surroundings.ts';

function literalsIn(data: Int32Array, at: number, words: number): number[] {
  const literals: number[] = [];
  for (let word = 0; word < words; word++)
    for (let rest = data[at + word]!; rest; rest &= rest - 1) literals.push(32 * word + lowestBit(rest));
  return literals;
}

/** Bounds from above the share of a cube that each output of a cover holds, looking only at cubes that share its literals. */
export class Volumes {
  private readonly words: number;
  private readonly byLiteral: number[][];
  private readonly outputs: number[][];
  /** By cube: its share of the whole space, and how many times more it has of the cube in hand. */
  private readonly shares: number[];
  private readonly factors: Float64Array;
  private readonly totals: Float64Array;

  constructor(cover: Cover) {
    this.words = cover.inputWords;
    this.byLiteral = Array.from({ length: 32 * this.words }, () => []);
    this.shares = cover.numbers().map((cube) => 2 ** -cover.literalsOf(cube));
    this.factors = new Float64Array(cover.count).fill(1);
    this.totals = new Float64Array(cover.outputs);
    this.outputs = cover.numbers().map((cube) => {
      const own: number[] = [];
      everyOutput(cover, cube, (output) => own.push(output) > 0);
      for (const output of own) this.totals[output]! += this.shares[cube]!;
      for (const literal of literalsIn(cover.data, cube * cover.stride, this.words))
        this.byLiteral[literal]!.push(cube);
      return own;
    });
  }

  /** By output. One that is well under 1 cannot hold the cube. */
  within(cube: Int32Array): Float64Array {
    const { factors, shares } = this;
    const touched: number[] = [];
    for (const literal of literalsIn(cube, 0, this.words))
      for (const other of this.byLiteral[literal]!) if ((factors[other]! *= 2) === 2) touched.push(other);
    const volumes = this.totals.slice();
    for (const other of touched) {
      for (const output of this.outputs[other]!) volumes[output]! += shares[other]! * (factors[other]! - 1);
      factors[other] = 1;
    }
    return volumes;
  }
}
