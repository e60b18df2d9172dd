import { refuse, type Diagnostic } from '../../derivation/diagnostic.ts';
import { messages as busMessages } from './bus-messages.ts';
import { parseCondition, readsAsFormula } from './condition-parser.ts';
import { Cursor } from './cursor.ts';
import { parseFormula } from './formula-parser.ts';
import { isLoneD, opensWithD } from './infer-inputs.ts';
import { messages } from './messages.ts';
import type { Expression } from './outline.ts';
import { parseQuantity } from './quantity-parser.ts';
import { isSign, type Token } from './scan.ts';
import type { Scope } from './scope.ts';
import {
  comparisonsOf,
  conditionOf,
  isLowerBit,
  partsOf,
  sidesOf,
  type Body,
  type BusBit,
  type Quantity,
  type Statement,
} from './syntax.ts';

type Parsed = Pick<Statement, 'body' | 'uses'>;

const signalsIn = (tokens: readonly Token[]): string[] => [
  ...new Set(tokens.flatMap(({ kind, text, bus }) => (kind === 'name' ? (bus?.bits ?? text) : []))),
];

/** `VALUE`, `VALUE otherwise` or `VALUE when CONDITION`, for one bit of a bus. */
function parseNumber({ tokens: typed, before }: Expression, bit: BusBit, scope: Scope): Parsed {
  const end = typed.findIndex((token) => isSign(token, 'when', 'otherwise'));
  const [head, tail] = end < 0 ? [typed, []] : [typed.slice(0, end), typed.slice(end + 1)];
  const isFree = opensWithD(typed);
  const numeric = !readsAsFormula(tail);
  const [operands, tested] = [isFree ? [] : scope.resolve(head, true), scope.resolve(tail, numeric)];
  const cursor = new Cursor(operands, before);
  const body: Body = { kind: 'number', ...bit, value: isFree ? 'd' : parseQuantity(cursor) };
  cursor.take(',');
  cursor.finish(busMessages.afterValue());
  const after = new Cursor(tested, typed[end] ?? before);
  if (isSign(typed[end], 'when')) body.condition = parseCondition(after, !numeric);
  else after.finish(messages.lineEnd());
  return { body, uses: signalsIn([...operands, ...tested]) };
}

export function parseExpression(expression: Expression, scope: Scope): Parsed {
  const { numeric, before, value, bit } = expression;
  if (bit) return parseNumber(expression, bit, scope);
  if (isLoneD(expression) && !scope.find('d')) return { body: { kind: 'otherwise', value: 'd' }, uses: [] };
  const tokens = scope.resolve(expression.tokens, numeric);
  const cursor = new Cursor(tokens, before);
  const body: Body = value
    ? { kind: 'when', value, condition: parseCondition(cursor, !numeric) }
    : { kind: 'formula', formula: parseFormula(cursor) };
  return { body, uses: signalsIn(tokens) };
}

function mayDivideByZero(quantity: Quantity): boolean {
  const isSafe = (divisor: Quantity): boolean =>
    divisor.op === 'literal' ||
    (divisor.op === 'bits' && divisor.bits.includes('1')) ||
    (divisor.op === 'brackets' && isSafe(divisor.operand));
  const divides =
    quantity.op === 'chain' &&
    quantity.rest.some(({ sign, operand }) => (sign === '/' || sign === 'mod') && !isSafe(operand));
  return divides || partsOf(quantity).some(mayDivideByZero);
}

/** Checks a statement against the number of inputs, and says whether it takes effect. */
export function fits(statement: Statement, inputs: number, warnings: Diagnostic[]): boolean {
  const { body, place } = statement;
  const rows = 2 ** inputs;
  if (body.kind === 'rows') {
    const beyond = [...body.rows, ...body.dontCares].find(({ last }) => last >= rows);
    if (beyond) refuse(messages.noSuchRow({ inputs, last: rows - 1 }), beyond.place);
  }
  if (body.kind === 'table' && body.table.length !== rows) {
    refuse(messages.tableRows({ length: body.table.length, inputs, rows }), place);
  }
  const condition = isLowerBit(statement) ? undefined : conditionOf(body);
  if (condition && comparisonsOf(condition).flatMap(sidesOf).some(mayDivideByZero)) {
    warnings.push({ severity: 'warning', message: messages.zeroDivisor(), place });
  }
  // Not an error: one person may add an input while another clicks a cell.
  if (body.kind === 'row' && body.vector.length !== inputs) {
    warnings.push({
      severity: 'warning',
      message: messages.staleRow({ vector: body.vector, inputs }),
      place,
    });
    return false;
  }
  return true;
}
