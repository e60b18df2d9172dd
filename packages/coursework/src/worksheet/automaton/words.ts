import { anyValue, type Channel } from '@sintez/core/automata';
import { evaluateFormula, type Cube } from '@sintez/core/boolean';
import { refuse, type Message } from '@sintez/core/derivation';
import { readFormula, placeAt } from '@sintez/core/formats';
import { linesIn, within, type Stretch } from '../reading.ts';
import { messages } from './messages.ts';
import type { Frame } from './table.ts';

const [CYRILLIC, LATIN] = ['авьсехукмтрон', 'abbcexykmtpoh'];

/** Letter case, subscripts and Cyrillic lookalikes do not tell names apart. */
export const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[_{}]/g, '')
    .replace(/[а-я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);

/** A name as it is written wins over one that only looks like it. */
export function placeOf(names: readonly string[], name: string): number {
  const [exact, key] = [names.indexOf(name), keyOf(name)];
  return exact >= 0 ? exact : names.findIndex((own) => keyOf(own) === key);
}

export const isDash = (text: string): boolean => /^[-–—−∅]$/.test(text);

export interface Line extends Stretch {
  words: Stretch[];
}

/** The text of an answer as words. Tabs, commas, strokes and arrows all part them, and a rule of dashes is no line. */
export class Sheet {
  readonly lines: Line[];
  readonly text: string;
  private readonly conditions = new Map<string, number[]>();

  constructor(text: string) {
    this.text = text;
    this.lines = linesIn(text.replace(/[-=]+>|[\u200b\ufeff]/g, (sign) => ' '.repeat(sign.length)))
      .map((line) => ({
        ...line,
        words: [...line.text.matchAll(/[^\s,;:=|/→⟶]+/g)].map((match) => ({
          text: match[0],
          from: line.from + match.index,
        })),
      }))
      .filter((line) => /[\p{L}\p{N}]/u.test(line.text));
  }

  placeOf({ from, text }: Stretch) {
    return placeAt(this.text, from, text.length);
  }

  refuse(message: Message, stretch: Stretch): never {
    return refuse(message, this.placeOf(stretch));
  }

  /** The place of a word among the names of states. */
  state(names: readonly string[], word: Stretch): number {
    const place = placeOf(names, word.text);
    return place >= 0
      ? place
      : this.refuse(messages.unknownState({ text: word.text.slice(0, 30), names: names.join(', ') }), word);
  }

  /** The places of the inputs that some letters, their codes, a vector or a formula stand for. */
  inputs({ input: { letters, bits }, vectors }: Frame, words: readonly Stretch[]): number[] {
    if (letters) {
      const names = letters.map(({ name }) => name);
      return words
        .filter(({ text }) => text !== '∨')
        .map((word) => {
          const place = [placeOf(names, word.text), vectors.indexOf(word.text)].find((own) => own >= 0);
          return (
            place ??
            this.refuse(
              messages.unknownInput({ text: word.text.slice(0, 30), names: names.join(', ') }),
              word,
            )
          );
        });
    }
    const [first, last] = [words[0], words.at(-1)];
    if (!first || !last || (first === last && (isDash(first.text) || first.text === '1')))
      return [...vectors.keys()];
    const text = this.text.slice(first.from, last.from + last.text.length).replaceAll(',', ' ');
    if (vectors.includes(text)) return [vectors.indexOf(text)];
    if (!this.conditions.has(text)) {
      const table = evaluateFormula(
        within(this.text, { text, from: first.from }, (own) => readFormula(own, bits)),
        bits,
      );
      this.conditions.set(
        text,
        [...vectors.keys()].filter((row) => table[row] === '1'),
      );
    }
    return this.conditions.get(text)!;
  }
}

/** The places of the names that a word runs together, as `y1y3` does. */
function namesIn(names: readonly string[], word: string): number[] | undefined {
  const whole = placeOf(names, word);
  if (whole >= 0) return [whole];
  const places = keyOf(word.replace(/[()]/g, ''))
    .split(/(?<=\d)(?=\p{L})/u)
    .map((part) => placeOf(names, part));
  return places.includes(-1) ? undefined : places;
}

/** The bits that are 1 when these signals are named, or undefined if one is no signal. */
export function signalsIn(names: readonly string[], words: readonly string[]): Cube | undefined {
  const places = words.flatMap((word) => (isDash(word) ? [] : (namesIn(names, word) ?? -1)));
  return places.includes(-1) ? undefined : names.map((_, at) => Number(places.includes(at))).join('');
}

/** A letter, or the signals that are 1. */
export function outputIn(channel: Channel, words: readonly string[]): Cube | undefined {
  const { letters, bits } = channel;
  if (!letters) return signalsIn(bits, words);
  if (words.length !== 1) return undefined;
  return (
    letters[
      placeOf(
        letters.map(({ name }) => name),
        words[0]!,
      )
    ]?.code ?? (isDash(words[0]!) ? anyValue(channel) : undefined)
  );
}

export const unknownOutput = ({ letters, bits }: Channel, text: string): Message =>
  messages.unknownOutput({
    text: text.slice(0, 30),
    names: (letters?.map(({ name }) => name) ?? bits).join(', '),
  });
