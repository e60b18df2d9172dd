import type { Cube } from '../boolean/cube.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { excerpt, placeAt } from '../formats/text.ts';
import { anyValue, meet, transitionsByState, type Channel, type Machine } from './machine.ts';
import { messages } from './messages.ts';

export const MAX_WORD_LENGTH = 10_000;

export interface Tick {
  from: number;
  vector: string;
  to: number | null;
  output: Cube;
}

/** The reaction to a word of input vectors. It stops after a transition that is not given. */
export function runWord(machine: Machine, word: readonly string[]): Tick[] {
  const rows = transitionsByState(machine);
  const ticks: Tick[] = [];
  let from: number | null = machine.initial;
  for (const vector of word) {
    if (from === null) break;
    const tick: Tick = { from, vector, to: null, output: anyValue(machine.output) };
    for (const { when, to, output } of rows[from]!) {
      if (meet(when, vector) === undefined) continue;
      tick.to ??= to;
      tick.output = meet(tick.output, output) ?? tick.output;
    }
    ticks.push(tick);
    from = tick.to;
  }
  return ticks;
}

/** Letters, or vectors such as `01`, with or without spaces and commas between them. */
export function readWord({ bits, letters }: Channel, text: string): string[] {
  const known = letters?.toSorted((a, b) => b.name.length - a.name.length);
  const plain = text.replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'));
  const word: string[] = [];
  for (let at = 0; at < plain.length;) {
    if (/[\s,;]/.test(plain[at]!)) {
      at++;
      continue;
    }
    const ahead = (length: number) => plain.slice(at, at + length);
    const vector = ahead(bits.length);
    const found = known
      ? (known.find(({ name }) => ahead(name.length) === name) ??
        known.find(({ name }) => ahead(name.length).toLowerCase() === name.toLowerCase()))
      : /^[01]+$/.test(vector) && vector.length === bits.length && { name: vector, code: vector };
    if (!found || !found.name) {
      const rest = { text: excerpt(plain.slice(at).split(/[\s,;]/)[0]!) };
      refuse(
        letters
          ? messages.unknownLetter({ ...rest, letters: excerpt(letters.map(({ name }) => name).join(', ')) })
          : messages.badVector({ ...rest, bits: bits.length }),
        placeAt(text, at, 1),
      );
    }
    if (word.push(found.code) > MAX_WORD_LENGTH)
      refuse(messages.longWord({ most: MAX_WORD_LENGTH }), placeAt(text, at, 1));
    at += found.name.length;
  }
  return word;
}

/** As `readWord` reads it. */
export const writeWord = ({ letters }: Channel, word: readonly string[]): string =>
  word.map((vector) => letters?.find(({ code }) => code === vector)?.name ?? vector).join(' ');
