import { refuse } from '../../derivation/diagnostic.ts';
import { placeOf, type Cursor } from './cursor.ts';
import { parseFormula } from './formula-parser.ts';
import { messages } from './messages.ts';
import { bitLength, parseQuantity } from './quantity-parser.ts';
import { isSign, type Token } from './scan.ts';
import type { Comparison, Condition, Quantity, Relation } from './syntax.ts';

const RELATIONS = ['=', '≠', '<', '≤', '>', '≥', '∈', '∉'];

/** A condition that compares nothing is a formula, if it is one name or has a sign of logic. */
export function readsAsFormula(tokens: readonly Token[]): boolean {
  if (tokens.some((token) => isSign(token, ...RELATIONS, '−', 'mod'))) return false;
  if (tokens.length === 1) return /^(\p{L}(_?\d+)?|[\p{L}_]+\d*|[01])$/u.test(tokens[0]!.text);
  return tokens.some((token) => isSign(token, '¬', '~', '′', '∧', '·', '∨', '⊕', '↑', '↓', '→', '↛', '≡'));
}

function parseList(cursor: Cursor): Quantity[] {
  const items = [parseQuantity(cursor)];
  while (cursor.take(',', ';')) items.push(parseQuantity(cursor));
  return items;
}

function parseComparison(cursor: Cursor): Comparison {
  const first = parseQuantity(cursor);
  const links: Comparison['links'] = [];
  for (let sign; (sign = cursor.take(...RELATIONS));) {
    if (links.at(-1)?.operands[1]) refuse(messages.commaAsAnd(), placeOf(sign));
    const relation = ({ '∈': '=', '∉': '≠' }[sign.text] ?? sign.text) as Relation;
    if (relation !== '=' && relation !== '≠') links.push({ relation, operands: [parseQuantity(cursor)] });
    else {
      const operands = cursor.sees('{') ? cursor.enclosed(() => parseList(cursor)) : parseList(cursor);
      links.push({ relation, operands });
    }
  }
  if (!links.length && !cursor.sees(')', ']', '}')) cursor.expected(messages.relation());
  if (!links.length) cursor.finish(messages.relation());
  if (cursor.sees(',') && !isSign(cursor.peek(1), '∧', '∨'))
    refuse(messages.commaAsAnd(), placeOf(cursor.next()));
  cursor.take(',');
  return { first, links };
}

/** Whether the bracket at the cursor holds a comparison, and not only a number. */
function bracketsCondition(cursor: Cursor): boolean {
  if (!cursor.sees('(', '[', '{')) return false;
  for (let ahead = 1, depth = 1, token; depth && (token = cursor.peek(ahead)); ahead++) {
    if (isSign(token, ...RELATIONS)) return closes(cursor, ahead, depth);
    depth += depthChange(token);
  }
  return false;
}

const depthChange = (token: Token) =>
  Number(isSign(token, '(', '[', '{')) - Number(isSign(token, ')', ']', '}'));

function closes(cursor: Cursor, ahead: number, depth: number): boolean {
  for (let token; depth && (token = cursor.peek(ahead)); ahead++) depth += depthChange(token);
  return !depth;
}

export function parseCondition(cursor: Cursor, asFormula: boolean): Condition {
  if (asFormula) return { op: 'formula', formula: parseFormula(cursor) };

  function operand(): Condition {
    if (!bitLength(cursor) && cursor.take('¬', '~')) return { op: 'not', operand: cursor.nested(operand) };
    if (bracketsCondition(cursor)) return cursor.enclosed(any);
    return { op: 'compare', comparison: parseComparison(cursor) };
  }

  function chain(op: 'and' | 'or', parseOperand: () => Condition, goesOn: () => unknown): Condition {
    const operands = [parseOperand()];
    while (goesOn()) operands.push(parseOperand());
    return operands.length > 1 ? { op, operands } : operands[0]!;
  }

  const takeDoubleBar = () => cursor.sees('|') && isSign(cursor.peek(1), '|') && (cursor.at += 2);
  const all = () => chain('and', operand, () => cursor.take('∧'));
  const any = (): Condition => chain('or', all, () => cursor.take('∨', 'v') ?? takeDoubleBar());

  const condition = any();
  cursor.finish(messages.afterComparison());
  return condition;
}
