import { popCount } from '../boolean/bits.ts';

/** Input v has two literals: the bit 2v says that it must be 0, and the bit 2v + 1 that it must be 1. */
export const opposite = (literals: number): number =>
  ((literals >>> 1) & 0x55555555) | ((literals & 0x55555555) << 1);

/** Cubes of several outputs, packed in one array. Each is its words of literals, then its words of outputs. */
export class Cover {
  readonly inputs: number;
  readonly outputs: number;
  readonly inputWords: number;
  /** The words of one cube. */
  readonly stride: number;
  count = 0;
  /** It is replaced when the cover grows. */
  data: Int32Array;

  constructor(inputs: number, outputs: number, capacity = 16) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.inputWords = Math.max(1, Math.ceil(inputs / 16));
    this.stride = this.inputWords + Math.ceil(outputs / 32);
    this.data = new Int32Array(Math.max(1, capacity) * this.stride);
  }

  /** One of the same shape, with no cubes. */
  empty(capacity?: number): Cover {
    return new Cover(this.inputs, this.outputs, capacity);
  }

  /** Adds a cube with no literals and no outputs, and returns its offset. */
  addBlank(): number {
    const at = this.count++ * this.stride;
    if (at + this.stride > this.data.length) {
      const grown = new Int32Array(2 * this.data.length);
      grown.set(this.data);
      this.data = grown;
    }
    for (let word = 0; word < this.stride; word++) this.data[at + word] = 0;
    return at;
  }

  add(source: Int32Array, from = 0): number {
    const at = this.addBlank();
    for (let word = 0; word < this.stride; word++) this.data[at + word] = source[from + word]!;
    return at;
  }

  /** `input` is over 0, 1 and X. The cube has the outputs at which `output` holds `mark`. */
  addText(input: string, output: string, mark = '1'): void {
    if (!output.includes(mark)) return;
    const at = this.addBlank();
    const { data, inputWords } = this;
    for (let bit = 0; bit < input.length; bit++)
      if (input[bit] !== 'X') data[at + (bit >> 4)]! |= (input[bit] === '1' ? 2 : 1) << (2 * bit);
    for (let bit = 0; bit < output.length; bit++)
      if (output[bit] === mark) data[at + inputWords + (bit >> 5)]! |= 1 << bit;
  }

  inputText(cube: number): string {
    let text = '';
    for (let bit = 0; bit < this.inputs; bit++)
      text += 'X01'[(this.data[cube * this.stride + (bit >> 4)]! >>> (2 * bit)) & 3];
    return text;
  }

  hasOutput(cube: number, output: number): boolean {
    return ((this.data[cube * this.stride + this.inputWords + (output >> 5)]! >>> output) & 1) === 1;
  }

  /** The bits that are set in some words of a cube. */
  private bitsIn(cube: number, from: number, to: number): number {
    let bits = 0;
    for (let word = from; word < to; word++) bits += popCount(this.data[cube * this.stride + word]!);
    return bits;
  }

  literalsOf(cube: number): number {
    return this.bitsIn(cube, 0, this.inputWords);
  }

  outputsOf(cube: number): number {
    return this.bitsIn(cube, this.inputWords, this.stride);
  }

  /** The outputs of all cubes, added up. */
  connections(): number {
    return this.numbers().reduce((sum, cube) => sum + this.outputsOf(cube), 0);
  }

  get literals(): number {
    let literals = 0;
    for (let cube = 0; cube < this.count; cube++) literals += this.literalsOf(cube);
    return literals;
  }

  numbers(): number[] {
    return Array.from({ length: this.count }, (_, cube) => cube);
  }

  pick(cubes: readonly number[] = this.numbers()): Cover {
    const picked = this.empty(cubes.length);
    for (const cube of cubes) picked.add(this.data, cube * this.stride);
    return picked;
  }

  with(other: Cover): Cover {
    const both = this.empty(this.count + other.count);
    both.data.set(this.data.subarray(0, this.count * this.stride));
    both.data.set(other.data.subarray(0, other.count * this.stride), this.count * this.stride);
    both.count = this.count + other.count;
    return both;
  }

  /** Cubes with the same literals become one, at the place of the first. Those with no output go. */
  merged(): Cover {
    const { data, stride, inputWords, count } = this;
    const result = this.empty(count);
    const mask = (4 << (31 - Math.clz32(count | 1))) - 1;
    const table = new Int32Array(mask + 1).fill(-1);
    for (let cube = 0; cube < count; cube++) {
      if (!this.outputsOf(cube)) continue;
      const at = cube * stride;
      let hash = 0;
      for (let word = 0; word < inputWords; word++)
        hash = Math.imul(hash ^ (hash >>> 15) ^ data[at + word]!, 0x9e3779b1);
      for (let slot = (hash ^ (hash >>> 14)) & mask; ; slot = (slot + 1) & mask) {
        const other = table[slot]!;
        if (other < 0) {
          table[slot] = result.add(data, at);
          break;
        }
        let word = 0;
        while (word < inputWords && data[at + word] === result.data[other + word]) word++;
        if (word < inputWords) continue;
        for (; word < stride; word++) result.data[other + word]! |= data[at + word]!;
        break;
      }
    }
    return result;
  }
}

/** What a cover must hold, and what it may. With `off` all else is free; otherwise all but `on` and `free` is 0. `free` wins. */
export interface CubeProblem {
  on: Cover;
  free?: Cover;
  off?: Cover;
}
