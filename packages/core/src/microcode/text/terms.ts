import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { excerpt, spanOf } from '../../formats/text.ts';
import { messages } from './messages.ts';
import { scanProgram, type Token } from './scan.ts';

const MAX_OPERATIONS = 200;

/** An expression as it is written. */
export type Term = { place: Place } & (
  | { kind: 'number'; text: string }
  /** `isRound` is the Ф-language's `A(1:4)`, which needs no declaration. `stores` is the colon after a name. */
  | {
      kind: 'name';
      name: string;
      range?: [top: number, bottom: number];
      isRound?: boolean;
      index?: Term;
      stores: boolean;
    }
  | { kind: 'list'; items: Term[] }
  | { kind: 'shift'; left: number; operand: Term }
  | { kind: 'unary'; sign: string; operand: Term }
  | { kind: 'binary'; sign: string; left: Term; right: Term }
);

/** The loosest first. The text writes OR as `!`, and the Ф-language NOT as `^`. */
const LEVELS = [['|', '!'], ['⊕', '^'], ['&'], ['==', '!=', '<', '>', '<=', '>='], ['+', '-'], ['.']];
const UNARY = ['¬', '!', '^', '-', '|/', '&/', '⊕/'];

export class TermParser {
  protected readonly tokens: Token[];
  protected at = 0;
  private operations = 0;
  /** In a predicate a single `=` compares. */
  private isPredicate = false;

  constructor(text: string) {
    this.tokens = scanProgram(text).filter(({ kind }) => kind !== 'comment');
  }

  protected peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  protected get lastPlace(): Place {
    return this.tokens[this.at - 1]?.place ?? { from: 0, to: 0, line: 1, column: 1 };
  }

  protected sees(sign: string, ahead = 0): boolean {
    return this.peek(ahead)?.kind === 'sign' && this.peek(ahead)!.text === sign;
  }

  protected takes(sign: string): boolean {
    return this.sees(sign) && ++this.at > 0;
  }

  protected fail(wanted?: string): never {
    const { text, place } = this.peek() ?? refuse(messages.endsEarly(), this.lastPlace);
    return refuse(
      messages[wanted ? 'expected' : 'unexpected']({ wanted: wanted ?? '', text: excerpt(text) }),
      place,
    );
  }

  protected expect(sign: string): void {
    if (!this.takes(sign)) this.fail(sign);
  }

  protected word(kind: 'name' | 'number'): Token {
    return this.peek()?.kind === kind ? this.tokens[this.at++]! : this.fail();
  }

  protected get isSameLine(): boolean {
    return this.peek()?.place.line === this.lastPlace.line;
  }

  expression(isPredicate = false): Term {
    [this.operations, this.isPredicate] = [0, isPredicate];
    return this.binary(0);
  }

  /** All of the text as one predicate. */
  whole(): Term {
    const term = this.expression(true);
    return this.peek() ? this.fail() : term;
  }

  protected target(): Term {
    [this.operations, this.isPredicate] = [0, false];
    return this.binary(LEVELS.length - 1);
  }

  private count(): void {
    if (++this.operations > MAX_OPERATIONS) refuse(messages.deep({ most: MAX_OPERATIONS }), this.lastPlace);
  }

  /** The Ф-language's OR is the letter v, even when it is glued to the next name. */
  private takesLetterOr(): boolean {
    const token = this.peek();
    if (token?.kind !== 'name' || token.text[0] !== 'v' || !this.isSameLine) return false;
    const place = { ...token.place, from: token.place.from + 1, column: token.place.column + 1 };
    if (token.text === 'v') this.at++;
    else this.tokens[this.at] = { ...token, text: token.text.slice(1), place };
    return true;
  }

  private binary(level: number): Term {
    if (level === LEVELS.length) return this.unary();
    let left = this.binary(level + 1);
    for (;;) {
      const signs = LEVELS[level]!;
      const isAlias =
        level === 0 ? this.takesLetterOr() : signs[0] === '==' && this.isPredicate && this.takes('=');
      const found = isAlias ? signs[0] : signs.find((sign) => this.takes(sign));
      if (!found) return left;
      this.count();
      const right = this.binary(level + 1);
      const place = spanOf(left.place, right.place);
      left =
        found === '.'
          ? { kind: 'list', items: [left, right], place }
          : { kind: 'binary', sign: level < 2 ? signs[0]! : found, left, right, place };
    }
  }

  private unary(): Term {
    const { kind, text, place } = this.peek() ?? this.fail();
    if (kind === 'number') return { kind, text: this.word(kind).text, place };
    if (kind === 'name') return this.named();
    if (!this.takes('(') && !UNARY.some((sign) => this.takes(sign))) this.fail();
    this.count();
    if (text !== '(') {
      const operand = this.unary();
      return {
        kind: 'unary',
        sign: /^[!^]$/.test(text) ? '¬' : text,
        operand,
        place: spanOf(place, operand.place),
      };
    }
    const items = [this.binary(0)];
    while (this.takes(',')) items.push(this.binary(0));
    this.expect(')');
    return {
      ...(items.length > 1 ? { kind: 'list', items } : items[0]!),
      place: spanOf(place, this.lastPlace),
    };
  }

  private named(): Term {
    const { text: name, place } = this.word('name');
    const isRound = this.isSameLine && this.sees('(');
    let [range, index]: [[number, number]?, Term?] = [];
    if (isRound ? this.takes('(') : this.takes('[')) {
      this.count();
      const closing = isRound ? ')' : ']';
      if (this.peek()?.kind === 'number' && ['..', ':', closing].some((sign) => this.sees(sign, 1))) {
        const top = Number(this.word('number').text);
        range = [top, this.takes('..') || this.takes(':') ? Number(this.word('number').text) : top];
      } else index = this.binary(0);
      this.expect(closing);
    }
    const shift = isRound && index && /^([LR])(\d{1,2})$/.exec(name);
    if (shift)
      return {
        kind: 'shift',
        left: Number(shift[2]) * (shift[1] === 'L' ? 1 : -1),
        operand: index!,
        place: spanOf(place, this.lastPlace),
      };
    const whole = spanOf(place, this.lastPlace);
    return { kind: 'name', name, range, isRound, index, place: whole, stores: this.takes(':') };
  }
}

export function* namesIn(term: Term): Generator<Extract<Term, { kind: 'name' }>> {
  if (term.kind === 'name') yield term;
  const inner =
    term.kind === 'list'
      ? term.items
      : term.kind === 'binary'
        ? [term.left, term.right]
        : 'operand' in term
          ? [term.operand]
          : [];
  for (const own of term.kind === 'name' && term.index ? [term.index] : inner) yield* namesIn(own);
}
