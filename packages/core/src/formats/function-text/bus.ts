/** How a row of bits stands for a number. */
export type NumberCode = 'unsigned' | 'sign-magnitude' | 'twos-complement';

/** Signals that are read together as one number. */
export interface Bus {
  name: string;
  /** Top bit first. */
  bits: string[];
  code: NumberCode;
}

/** The number that a bus stands for, given its bits as an unsigned number. */
export function decode({ bits, code }: Bus, word: number): number {
  const top = 2 ** (bits.length - 1);
  if (code === 'unsigned' || word < top) return word;
  return code === 'sign-magnitude' ? top - word : word - 2 * top;
}

/** One bit of a number on a bus. What does not fit is cut off, but a sign apart from the magnitude is kept. */
export function bitOf({ bits, code }: Bus, position: number, value: number): number {
  const weight = 2 ** (bits.length - 1 - position);
  if (code !== 'sign-magnitude') return Math.floor(value / weight) & 1;
  return position ? Math.floor(Math.abs(value) / weight) & 1 : Number(value < 0);
}

export const decimal = (value: number): string => String(value).replace('-', '−');

/** What a table shows for a bus, given the value of each signal on one row. */
export function busValue(bus: Bus, valueOf: (signal: string) => string): string {
  const word = bus.bits.map(valueOf).join('');
  return word.includes('d') ? 'd' : decimal(decode(bus, parseInt(word, 2)));
}
