import { refuse, type Diagnostic } from '../../derivation/diagnostic.ts';
import { parseCondition } from './condition-parser.ts';
import { Cursor } from './cursor.ts';
import { parseFormula } from './formula-parser.ts';
import { isLoneD } from './infer-inputs.ts';
import { messages } from './messages.ts';
import type { Expression } from './outline.ts';
import type { Scope } from './scope.ts';
import { comparisonsOf, partsOf, sidesOf, type Body, type Quantity, type Statement } from './syntax.ts';

export function parseExpression(expression: Expression, scope: Scope): Pick<Statement, 'body' | 'uses'> {
  const { numeric, before, value } = expression;
  if (isLoneD(expression) && !scope.find('d')) return { body: { kind: 'otherwise', value: 'd' }, uses: [] };
  const tokens = scope.resolve(expression.tokens, numeric);
  const cursor = new Cursor(tokens, before);
  const body: Body = value
    ? { kind: 'when', value, condition: parseCondition(cursor, !numeric) }
    : { kind: 'formula', formula: parseFormula(cursor) };
  return { body, uses: [...new Set(tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text))] };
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
export function fits({ body, place }: Statement, inputs: number, warnings: Diagnostic[]): boolean {
  const rows = 2 ** inputs;
  if (body.kind === 'rows') {
    const beyond = [...body.rows, ...body.dontCares].find(({ last }) => last >= rows);
    if (beyond) refuse(messages.noSuchRow({ inputs, last: rows - 1 }), beyond.place);
  }
  if (body.kind === 'table' && body.table.length !== rows) {
    refuse(messages.tableRows({ length: body.table.length, inputs, rows }), place);
  }
  if (body.kind === 'when' && comparisonsOf(body.condition).flatMap(sidesOf).some(mayDivideByZero)) {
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
