import { refuse, type Place } from '../../derivation/diagnostic.ts';
import type { Message } from '../../derivation/message.ts';
import { excerpt, spanOf } from '../text.ts';
import { messages } from './messages.ts';
import { isSign, type Token } from './scan.ts';
import { CLOSING } from './spellings.ts';

const MAX_NESTING = 100;

export const placeOf = (token: Place): Place => spanOf(token, token);

const quoted = ({ typed, text }: Token) => excerpt(typed ?? text);

/** A parser's position in some tokens. `before` is what they follow, to blame when they are missing. */
export class Cursor {
  at = 0;
  private depth = 0;

  constructor(
    readonly tokens: readonly Token[],
    private readonly before: Token,
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  get previous(): Token {
    return this.tokens[this.at - 1] ?? this.before;
  }

  next(): Token {
    return this.tokens[this.at++]!;
  }

  sees(...signs: string[]): boolean {
    return isSign(this.peek(), ...signs);
  }

  take(...signs: string[]): Token | undefined {
    return this.sees(...signs) ? this.next() : undefined;
  }

  /** Refuses the next token, or the end of the line, where `wanted` should be. */
  expected(wanted: Message): never {
    const token = this.peek();
    if (token) refuse(messages.expected({ wanted, text: quoted(token) }), placeOf(token));
    refuse(messages.unfinished({ wanted, text: quoted(this.previous) }), placeOf(this.previous));
  }

  /** Refuses whatever is left. */
  finish(wanted: Message): void {
    if (this.sees(...CLOSING.values()))
      refuse(messages.unopened({ text: this.peek()!.text }), placeOf(this.next()));
    if (this.peek()) this.expected(wanted);
  }

  /** Every recursion of a parser goes through here, so no text can exhaust the stack. */
  nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_NESTING) refuse(messages.tooDeep({ limit: MAX_NESTING }), placeOf(this.previous));
    const result = parse();
    this.depth--;
    return result;
  }

  /** Parses what stands between the next token, a bracket or a bar, and its pair. */
  enclosed<Result>(parse: () => Result): Result {
    const opening = this.next();
    const closing = CLOSING.get(opening.text) ?? opening.text;
    const result = this.nested(parse);
    if (this.take(closing)) return result;
    if (this.peek() && !this.sees('=', '≠', '<', '≤', '>', '≥')) this.expected(messages.closing({ closing }));
    refuse(messages.unclosed({ opening: opening.text, closing }), placeOf(opening));
  }
}
