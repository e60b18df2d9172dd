import { refuse } from '../../derivation/diagnostic.ts';
import { excerpt } from '../text.ts';
import type { Bus } from './bus.ts';
import { placeOf } from './cursor.ts';
import { messages } from './messages.ts';
import type { Token } from './scan.ts';
import { lookalikeKey } from './spellings.ts';

const MAX_WORD_LENGTH = 256;

interface Piece {
  kind: Token['kind'];
  text: string;
  start: number;
  end: number;
}

const caselessKey = (name: string) => lookalikeKey(name.toUpperCase());

/** The names of a text. It cuts words such as `x11x5` and `ab` into them. */
export class Scope {
  private readonly exact = new Map<string, string>();
  private readonly caseless = new Map<string, string>();
  private readonly buses: Map<string, Bus>;
  private readonly lengths: number[];
  private readonly known = new Map<string, Piece[] | number>();

  constructor(
    private readonly inputs: readonly string[],
    defined: readonly string[] = [],
    buses: readonly Bus[] = [],
  ) {
    this.buses = new Map(buses.map((bus) => [bus.name, bus]));
    const names = [...this.buses.keys(), ...defined, ...inputs];
    const spellings = (name: string) => [name, name.replace(/(?<=\p{L})(?=\d+$)/u, '_')];
    for (const name of names) {
      for (const spelling of spellings(name)) this.exact.set(lookalikeKey(spelling), name);
    }
    for (const name of names) this.exact.set(lookalikeKey(name), name);
    for (const name of inputs)
      for (const spelling of spellings(name)) this.caseless.set(caselessKey(spelling), name);
    this.lengths = [...new Set([...this.exact.keys()].map(({ length }) => length))].sort((a, b) => b - a);
  }

  find(text: string): string | undefined {
    return this.exact.get(lookalikeKey(text)) ?? this.caseless.get(caselessKey(text));
  }

  /** Replaces each word by its names, digits (in a number) and `v` signs. */
  resolve(tokens: readonly Token[], numeric: boolean): Token[] {
    return tokens.flatMap((token): Token | Token[] => {
      if (token.kind !== 'word') return token;
      const { text, subscripted, barred } = token;
      if (text.length > MAX_WORD_LENGTH)
        refuse(messages.longName({ limit: MAX_WORD_LENGTH }), placeOf(token));
      const key = `${numeric} ${subscripted} ${text}`;
      const pieces = this.known.get(key) ?? this.cut(text, numeric, subscripted);
      this.known.set(key, pieces);
      if (typeof pieces === 'number') {
        const [name] = /^\D*\d*/.exec(text.slice(pieces))!;
        const message = messages.unknownName({ name: excerpt(name), inputs: this.inputs.join(', ') });
        refuse(message, placeWithin(token, pieces, pieces + name.length));
      }
      return pieces.map(({ kind, text, start, end }) => ({
        kind,
        text,
        bus: kind === 'name' ? this.buses.get(text) : undefined,
        inverted: !!barred && [...barred].some((at) => at >= start && at < end),
        ...placeWithin(token, start, end),
      }));
    });
  }

  /** The pieces of a word, longest names first; or else where the name that is not known starts. */
  private cut(word: string, numeric: boolean, subscripted = false): Piece[] | number {
    const failed = new Set<number>();
    let stuck = 0;
    const from = (start: number): Piece[] | undefined => {
      if (start === word.length) return [];
      if (failed.has(start)) return undefined;
      if (/\d/.test(word[start - 1] ?? '') && /\D/.test(word[start]!)) stuck = Math.max(stuck, start);
      for (const piece of this.piecesAt(word, start)) {
        if (piece.kind === 'number' && (!numeric || (subscripted && piece.end === word.length))) continue;
        const rest = from(piece.end);
        if (rest) return [piece, ...rest];
      }
      failed.add(start);
      return undefined;
    };
    return from(0) ?? stuck;
  }

  private *piecesAt(word: string, start: number): Generator<Piece> {
    for (const length of this.lengths) {
      const name = start + length <= word.length && this.find(word.slice(start, start + length));
      if (name) yield { kind: 'name', text: name, start, end: start + length };
    }
    const digits = /^[01]+(?!\d)/.exec(word.slice(start))?.[0];
    if (digits) yield { kind: 'number', text: digits, start, end: start + digits.length };
    if (/[vV]/.test(word[start]!)) yield { kind: 'keyword', text: 'v', start, end: start + 1 };
  }
}

export function placeWithin({ offsets, from, to, line, column }: Token, start: number, end: number) {
  const first = offsets![start]!;
  return { from: first, to: Math.max(first + 1, offsets![end] ?? to), line, column: column + first - from };
}
