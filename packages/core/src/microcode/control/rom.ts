export interface Field {
  /** As the text has them: Y, H, e, S, A0, A1, k, K, F and P. L loads the flags, and T is the target of a call or a table's number. */
  name: string;
  width: number;
}

interface RomWord {
  address: number;
  /** Of its step. */
  name: string;
  /** Its place among the ROM's formats. */
  format: number;
  /** The bits of each field, with `x` where they do not matter. */
  cells: string[];
}

export interface Rom {
  name: string;
  addressWidth: number;
  width: number;
  /** Each lists its fields from the top bit down. One that is shorter than the word leaves its low bits unused. */
  formats: Field[][];
  /** By address. Unused addresses are left out. */
  words: RomWord[];
}

export const widthOf = (fields: readonly Field[]): number =>
  fields.reduce((sum, { width }) => sum + width, 0);

export const cellOf = (value: number | string | undefined, width: number): string =>
  typeof value === 'number' ? value.toString(2).padStart(width, '0') : (value ?? 'x'.repeat(width));

/** From address 0 to the last word, with 0 for whatever does not matter. */
export function contentsOf({ words, width }: Rom): bigint[] {
  const contents = Array<bigint>((words.at(-1)?.address ?? -1) + 1).fill(0n);
  for (const { address, cells } of words)
    contents[address] = BigInt(`0b0${cells.join('').replaceAll('x', '0').padEnd(width, '0')}`);
  return contents;
}

/** A word in each line, as `$readmemh` reads it. */
export const hexImage = (rom: Rom): string =>
  contentsOf(rom)
    .map((word) => `${word.toString(16).padStart(Math.ceil(rom.width / 4), '0')}\n`)
    .join('');
