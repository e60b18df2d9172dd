import { inputWord, wordCountOf } from '../../boolean/bits.ts';
import type { Specification } from '../../boolean/specification.ts';
import type { Random } from '../../search/random.ts';

/** The rows on which a circuit must keep its values, 32 to a word. */
export interface Rows {
  words: number;
  /** `words` words for each input. */
  inputs: Int32Array;
  /** `words` words for each output: where its value matters. */
  cares: Int32Array;
}

/** The rows that matter to some output, shuffled so that the first word alone refutes most candidates. */
export function careRows({ inputs, outputs }: Specification, random: Random): Rows {
  const all = Array.from({ length: 2 ** inputs.length }, (_, row) => row);
  const rows = random.shuffle(all.filter((row) => outputs.some(({ table }) => table[row] !== 'd')));
  const words = Math.max(1, Math.ceil(rows.length / 32));
  const pack = (count: number, holds: (index: number, row: number) => boolean) => {
    const packed = new Int32Array(count * words);
    for (let index = 0; index < count; index++) {
      rows.forEach(
        (row, place) => (packed[index * words + (place >> 5)]! |= Number(holds(index, row)) << place),
      );
    }
    return packed;
  };
  return {
    words,
    inputs: pack(inputs.length, (input, row) => Boolean((row >> (inputs.length - 1 - input)) & 1)),
    cares: pack(outputs.length, (output, row) => outputs[output]!.table[row] !== 'd'),
  };
}

/** Every row, for a piece of a circuit whose surroundings are not looked at. */
export function everyRow(inputCount: number, outputCount: number): Rows {
  const words = wordCountOf(inputCount);
  return {
    words,
    inputs: new Int32Array(inputCount * words).map((_, at) =>
      inputWord(Math.floor(at / words), inputCount, at % words),
    ),
    cares: new Int32Array(outputCount * words).fill(-1),
  };
}
