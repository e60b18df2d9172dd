export type Scope = Map<string, bigint>;
type Expression = (scope: Scope) => bigint;

/** Where a test stops making sense to us. */
export class Unread extends Error {
  readonly line: number;

  constructor(text: string, line: number) {
    super(text);
    this.line = line;
  }
}

type Operator = (a: bigint, b: bigint) => bigint | boolean;

/** From the loosest, as in C. */
const LEVELS = (
  [
    { '|': (a, b) => a | b },
    { '^': (a, b) => a ^ b },
    { '&': (a, b) => a & b },
    { '=': (a, b) => a === b, '!=': (a, b) => a !== b },
    { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
    { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
    { '+': (a, b) => a + b, '-': (a, b) => a - b },
    { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
  ] as Record<string, Operator>[]
).map((level) => new Map(Object.entries(level)));

const MAX_LINE_TOKENS = 2000;
const MAX_DEPTH = 50;

/** The words and signs of one line of a test, read from the left. Numbers are 64 bits wide, with a sign. */
export class Tokens {
  readonly line: number;
  readonly count: number;
  private readonly rest: string[];

  constructor(text: string, line: number) {
    this.line = line;
    this.rest = (text.match(/\w+|<<|>>|[<>!]=|\S/g) ?? []).reverse();
    this.count = this.rest.length;
    if (this.count > MAX_LINE_TOKENS) this.fail();
  }

  get next(): string | undefined {
    return this.rest.at(-1);
  }

  take(): string {
    return this.rest.pop() ?? this.fail();
  }

  skip(token: string): boolean {
    return this.next === token && Boolean(this.rest.pop());
  }

  expect(token: string): void {
    if (!this.skip(token)) this.fail();
  }

  fail(token = this.next ?? '↵'): never {
    throw new Unread(token, this.line);
  }

  /** An expression and the sign that ends it. */
  until(end: string, depth = 0): Expression {
    const expression = this.level(0, depth);
    this.expect(end);
    return expression;
  }

  operand(depth = 0): Expression {
    const token = this.take();
    if (depth > MAX_DEPTH) this.fail(token);
    if (token === '(') return this.until(')', depth + 1);
    if (token === '-' || token === '~' || token === '!') {
      const inner = this.operand(depth + 1);
      return (scope) =>
        token === '-' ? -inner(scope) : token === '~' ? ~inner(scope) : BigInt(!inner(scope));
    }
    if (/^(?:0[0-7]{0,22}|[1-9]\d{0,19}|0x[\da-f]{1,16}|0b[01]{1,64})$/i.test(token)) {
      const value = BigInt.asIntN(64, BigInt(token.replace(/^0(?=\d)/, '0o')));
      return () => value;
    }
    if (!/^[a-z_]/i.test(token)) this.fail(token);
    if (!this.skip('(')) return (scope) => scope.get(token) ?? this.fail(token);
    if (token !== 'ite' && token !== 'signExt') this.fail(token);
    const first = this.until(',', depth + 1);
    const second = this.until(token === 'ite' ? ',' : ')', depth + 1);
    if (token === 'signExt') return (scope) => BigInt.asIntN(Number(first(scope) & 63n) || 64, second(scope));
    const third = this.until(')', depth + 1);
    return (scope) => (first(scope) ? second(scope) : third(scope));
  }

  private level(level: number, depth: number): Expression {
    if (level === LEVELS.length) return this.operand(depth);
    let result = this.level(level + 1, depth);
    while (LEVELS[level]!.has(this.next ?? '')) {
      const sign = this.take();
      const [left, operator, right] = [result, LEVELS[level]!.get(sign)!, this.level(level + 1, depth)];
      result = (scope) => {
        const [a, b] = [left(scope), right(scope)];
        return !b && '/%'.includes(sign) ? this.fail(`${sign} 0`) : BigInt.asIntN(64, BigInt(operator(a, b)));
      };
    }
    return result;
  }
}
