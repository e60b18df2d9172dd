import { Cover, opposite } from '../../cubes/cover.ts';
import type { Budget } from '../../search/budget.ts';
import type { Table } from '../table.ts';
import { UNUSED, type Placement } from './placement.ts';

/** A cube's words: its face of codes, its literals of inputs, and its outputs, of which the lowest bits are the next code. */
export type Words = number[];

/** A face has the bits that must be 1 in its low half, and those that must be 0 in its high half. */
const HALF = 16;

/** The rows of a table as packed cubes, under codes that change. */
export class CodedRows {
  readonly table: Table;
  readonly placement: Placement;
  readonly budget: Budget;
  /** Where the outputs of a cube start, and where they end. */
  readonly split: number;
  readonly stride: number;
  /** Each row with the outputs that it sets. */
  readonly ones: Int32Array;
  /** Each row with the opposites of its literals, and the outputs that it clears. */
  readonly zeros: Int32Array;
  /** By state: the rows that leave it or enter it. */
  readonly around: number[][];
  /** By state: the offset of its first row. */
  private readonly starts: Int32Array;
  /** After `isSound`: the outputs that the cube could not have. */
  readonly barred: Int32Array;
  /** After `isSound` gives false: the offset of the row at fault. */
  blocker = 0;

  /** The rows of `table` must be in the order of the states that they leave. */
  constructor(table: Table, placement: Placement, budget: Budget) {
    [this.table, this.placement, this.budget] = [table, placement, budget];
    const { rows, states } = table;
    const shape = new Cover(table.inputs, placement.bits + table.outputs);
    const [split, stride] = [shape.inputWords + 1, shape.stride + 1];
    [this.split, this.stride] = [split, stride];
    [this.ones, this.zeros] = [new Int32Array(rows.length * stride), new Int32Array(rows.length * stride)];
    this.barred = new Int32Array(stride);
    this.around = Array.from({ length: states }, (): number[] => []);
    this.starts = new Int32Array(states + 1);
    rows.forEach(({ from, when, to, output }, row) => {
      shape.count = 0;
      for (const mark of '10') shape.addText(when, mark.repeat(placement.bits) + output, mark);
      for (let word = 1; word < stride; word++) {
        const [one, zero] = [shape.data[word - 1]!, shape.data[shape.stride + word - 1]!];
        this.ones[row * stride + word] = one;
        this.zeros[row * stride + word] = word < split ? opposite(zero) : zero;
      }
      for (const state of new Set([from, to ?? from])) this.around[state]!.push(row);
      this.starts.fill((row + 1) * stride, from + 1);
      this.recode(row);
    });
  }

  /** Brings a row up to date with the placement. */
  recode(row: number): void {
    const { ones, zeros, split } = this;
    const { codes, states } = this.placement;
    const { from, to } = this.table.rows[row]!;
    const at = row * this.stride;
    const full = states.length - 1;
    const code = codes[from]!;
    ones[at] = code | ((code ^ full) << HALF);
    zeros[at] = (code ^ full) | (code << HALF);
    ones[at + split] = (ones[at + split]! & ~full) | (to === null ? 0 : codes[to]!);
    zeros[at + split] = (zeros[at + split]! & ~full) | (to === null ? 0 : codes[to]! ^ full);
  }

  /** Whether a cube gives a 1 where the row at an offset has a 0. */
  breaks(cube: Words, at: number): boolean {
    const { zeros, split, stride } = this;
    let word = 0;
    for (; word < split; word++) if (cube[word]! & zeros[at + word]!) return false;
    for (; word < stride; word++) if (cube[word]! & zeros[at + word]!) return true;
    return false;
  }

  /** Whether a cube breaks no row. Only the states on its face are looked at. */
  isSound(cube: Words): boolean {
    const { zeros, split, stride, starts, barred, budget } = this;
    const { states } = this.placement;
    const low = cube[0]! & (states.length - 1);
    const free = (states.length - 1) & ~(low | (cube[0]! >> HALF));
    const literals = cube[1]!;
    for (let word = split; word < stride; word++) barred[word] = 0;
    let part = 0;
    do {
      const state = states[low | part]!;
      if (state === UNUSED) continue;
      const end = starts[state + 1]!;
      budget.spent += 2 + ((end - starts[state]!) >> 2);
      for (let at = starts[state]!; at < end; at += stride) {
        if (literals & zeros[at + 1]!) continue;
        let word = 2;
        while (word < split && !(cube[word]! & zeros[at + word]!)) word++;
        if (word < split) continue;
        for (; word < stride; word++) {
          if (cube[word]! & zeros[at + word]!) {
            this.blocker = at;
            return false;
          }
          barred[word]! |= zeros[at + word]!;
        }
      }
    } while ((part = (part - free) & free));
    return true;
  }

  /** In the order of `codedProblem`. */
  coverOf(cubes: readonly Words[]): Cover {
    const { inputs, outputs } = this.table;
    const { bits } = this.placement;
    const cover = new Cover(inputs + bits, bits + outputs, cubes.length);
    for (const cube of cubes) {
      let [input, output] = ['', ''];
      for (let at = 0; at < inputs; at++) input += 'X01'[(cube[1 + (at >> 4)]! >>> (2 * at)) & 3];
      for (let at = bits - 1; at >= 0; at--)
        input += (cube[0]! >> at) & 1 ? '1' : (cube[0]! >> (HALF + at)) & 1 ? '0' : 'X';
      for (let place = 0; place < bits + outputs; place++) {
        const at = place < bits ? bits - 1 - place : place;
        output += (cube[this.split + (at >> 5)]! >>> at) & 1;
      }
      cover.addText(input, output);
    }
    return cover;
  }

  /** The reverse of `coverOf`. */
  cubesOf(cover: Cover): Words[] {
    const { inputs } = this.table;
    const { bits } = this.placement;
    return cover.numbers().map((own) => {
      const cube: Words = Array.from(this.barred, () => 0);
      [...cover.inputText(own)].forEach((value, at) => {
        if (value === 'X') return;
        if (at < inputs) cube[1 + (at >> 4)]! |= (value === '1' ? 2 : 1) << (2 * at);
        else cube[0]! |= 1 << (inputs + bits - 1 - at + (value === '1' ? 0 : HALF));
      });
      for (let place = 0; place < cover.outputs; place++) {
        const at = place < bits ? bits - 1 - place : place;
        if (cover.hasOutput(own, place)) cube[this.split + (at >> 5)]! |= 1 << at;
      }
      return cube;
    });
  }
}
