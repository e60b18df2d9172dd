import { MAX_TEST_ROWS } from '../../diagram/diagram.ts';
import { Tokens, type Scope } from './test-tokens.ts';

type Cell = bigint | 'C' | 'X' | 'Z';

type Step = (scope: Scope) => void;

const MAX_LOOP_DEPTH = 20;

class Enough extends Error {}

/**
 * Runs the little language of Digital's tests, which throws `Unread` where it goes wrong.
 * `spend` is told of all work, and returns false when no more may be done.
 */
export function testRowsOf(
  text: string,
  spend: (work: number) => boolean,
): { columns: string[]; rows: Cell[][]; isCut: boolean } {
  const lines = text.split('\n').flatMap((line, index) => {
    const own = line.split('#', 1)[0]!.trim();
    return own ? { text: own, number: index + 1 } : [];
  });
  const columns = lines.shift()?.text.split(/\s+/) ?? [];
  const rows: Cell[][] = [];
  const pay = (work: number) => {
    if (!spend(work)) throw new Enough();
  };

  function row(tokens: Tokens): Step {
    const makers: ((scope: Scope) => Cell[])[] = [];
    let count = 0;
    while (tokens.next) {
      const letter = (['C', 'X', 'Z'] as const).find(
        (own) => tokens.skip(own) || tokens.skip(own.toLowerCase()),
      );
      if (tokens.next === 'bits' && !letter) {
        tokens.take();
        tokens.expect('(');
        const length = Number(tokens.until(',')(new Map()));
        const value = tokens.until(')');
        if (!(length > 0 && length <= 64)) tokens.fail('bits');
        makers.push((scope) =>
          [...BigInt.asUintN(length, value(scope)).toString(2).padStart(length, '0')].map(BigInt),
        );
        count += length;
      } else {
        const value = letter ? () => letter : /^[\d(-]/.test(tokens.next) ? tokens.operand() : tokens.fail();
        makers.push((scope) => [value(scope)]);
        count++;
      }
    }
    if (count !== columns.length) tokens.fail(`${count} ≠ ${columns.length}`);
    return (scope) => {
      if (rows.length === MAX_TEST_ROWS) throw new Enough();
      pay(count + tokens.count);
      rows.push(makers.flatMap((make) => make(scope)));
    };
  }

  const loop =
    (name: string, times: (scope: Scope) => bigint, body: Step): Step =>
    (scope) => {
      pay(scope.size);
      const inner = new Map(scope);
      for (let turn = 0n, end = times(scope); turn < end; turn++) body(inner.set(name, turn));
    };

  function statement(tokens: Tokens, depth: number): Step {
    const word = ['let', 'repeat', 'loop', 'while'].find((own) => tokens.skip(own));
    if (!word) return row(tokens);
    if (depth > MAX_LOOP_DEPTH) tokens.fail(word);
    if (word === 'let') {
      const name = tokens.take();
      tokens.expect('=');
      const value = tokens.until(';');
      return (scope) => void scope.set(name, value(scope));
    }
    tokens.expect('(');
    if (word === 'repeat') return loop('n', tokens.until(')'), row(tokens));
    if (word === 'loop') {
      const name = tokens.take();
      tokens.expect(',');
      return loop(name, tokens.until(')'), block(depth + 1, tokens, word));
    }
    const [holds, body] = [tokens.until(')'), block(depth + 1, tokens, word)];
    return (scope) => {
      while (holds(scope)) body(scope);
    };
  }

  let at = 0;
  function block(depth: number, opening?: Tokens, word = ''): Step {
    const steps: Step[] = [];
    let work = opening?.count ?? 0;
    for (;;) {
      const line = lines[at++];
      if (!line) {
        opening?.fail(word);
        break;
      }
      const tokens = new Tokens(line.text, line.number);
      if (opening && tokens.skip('end')) {
        tokens.expect(word);
        break;
      }
      work += tokens.count;
      while (tokens.next) steps.push(statement(tokens, depth));
    }
    return (scope) => {
      pay(work);
      for (const step of steps) step(scope);
    };
  }

  try {
    block(0)(new Map());
    return { columns, rows, isCut: false };
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
    return { columns, rows, isCut: true };
  }
}
