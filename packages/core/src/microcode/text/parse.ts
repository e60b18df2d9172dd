import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { spanOf } from '../../formats/text.ts';
import { messages } from './messages.ts';
import type { Token } from './scan.ts';
import { TermParser, type Term } from './terms.ts';

/** With no value it is a lone name: a declaration above the blocks, and a signal that is 1 within one. */
export interface Statement {
  target: Term;
  value?: Term;
  stores: boolean;
  place: Place;
}

export type Item = { labels: Token[]; place: Place } & (
  | { kind: 'block'; statements: Statement[] }
  | { kind: 'go' | 'jump' | 'call' | 'return' | 'stop'; predicate?: Term; targets: Token[] }
);

export interface Syntax {
  head: Statement[];
  items: Item[];
}

const JUMPS = {
  GO: 'go',
  GOTO: 'go',
  JUMP: 'jump',
  CALL: 'call',
  RETURN: 'return',
  RET: 'return',
  STOP: 'stop',
  END: 'stop',
} as const;

class Parser extends TermParser {
  program(): Syntax {
    const [head, items] = [[] as Statement[], [] as Item[]];
    while (this.peek() && !this.seesItem())
      if (!this.takes(',') && !this.takes(';')) head.push(this.statement());
    while (this.peek()) if (!this.takes(';')) items.push(this.item());
    return { head, items };
  }

  private seesItem(): boolean {
    const first = this.peek()!;
    const ahead = first.kind === 'sign' ? 0 : this.sees(':', 1) ? 2 : 1;
    return (
      (this.sees('{', ahead) || this.sees('<<', ahead)) && this.peek(ahead)!.place.line === first.place.line
    );
  }

  private statement(): Statement {
    const target = this.target();
    const stores = this.takes(':=');
    const value = stores || this.takes('=') ? this.expression() : undefined;
    if (!value && target.kind !== 'name') this.fail('=');
    return { target, value, stores, place: spanOf(target.place, this.lastPlace) };
  }

  private label(): Token {
    return this.word(this.peek()?.kind === 'number' ? 'number' : 'name');
  }

  private item(): Item {
    const labels: Token[] = [];
    const { place: start } = this.peek()!;
    while (!this.sees('{') && !this.sees('<<')) {
      // A second word on a line is an assignment that has lost its braces, and not a label.
      if (labels.length && this.isSameLine) this.fail('{');
      labels.push(this.label());
      this.takes(':');
    }
    const body = this.takes('{') ? this.block() : this.jump();
    return { ...body, labels, place: spanOf(start, this.lastPlace) };
  }

  private block() {
    const statements: Statement[] = [];
    while (!this.takes('}')) {
      if (this.takes(';') || this.takes(',')) continue;
      if (this.seesItemOrEnd()) this.fail('}');
      const statement = this.statement();
      statements.push(statement);
      if (statement.value && this.isSameLine && !['}', ';', ','].some((sign) => this.sees(sign)))
        this.fail(';');
    }
    return { kind: 'block' as const, statements };
  }

  private seesItemOrEnd(): boolean {
    return !this.peek() || this.seesItem();
  }

  private jump() {
    this.expect('<<');
    const word = this.peek() ?? this.fail();
    const key = lookalikeKey(word.text.toUpperCase());
    const kind = Object.hasOwn(JUMPS, key)
      ? JUMPS[key as keyof typeof JUMPS]
      : refuse(messages.jump(), word.place);
    this.at++;
    const targets: Token[] = [];
    let predicate: Term | undefined;
    if (kind === 'jump' || (kind === 'go' && this.sees('('))) {
      this.expect('(');
      predicate = this.expression(true);
      this.expect(';');
      do targets.push(this.label());
      while (this.takes(','));
      this.expect(')');
    } else if (kind === 'go' || kind === 'call') targets.push(this.label());
    this.expect('>>');
    return { kind, predicate, targets };
  }
}

export const parseProgram = (text: string): Syntax => new Parser(text).program();
