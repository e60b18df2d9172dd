import { refuse } from '../../derivation/diagnostic.ts';
import { excerpt, spanOf } from '../text.ts';
import { messages as busMessages } from './bus-messages.ts';
import { placeOf, type Cursor } from './cursor.ts';
import { messages } from './messages.ts';
import { isSign, type Token } from './scan.ts';
import type { ArithmeticSign, Bit, Quantity } from './syntax.ts';

/** How many tokens the next bit takes: `x1`, `¬x1` or `\overline{x_1}`. It is 0 when no bit is next. */
export function bitLength(cursor: Cursor): number {
  const isName = (ahead: number) => cursor.peek(ahead)?.kind === 'name';
  if (isName(0) || cursor.peek()?.kind === 'number') return 1;
  if (!cursor.sees('¬', '~') || cursor.peek()!.kind === 'keyword') return 0;
  if (isName(1)) return 2;
  return isSign(cursor.peek(1), '{') && isName(2) && isSign(cursor.peek(3), '}') ? 4 : 0;
}

function parseNumber(cursor: Cursor): Quantity {
  const parts: Token[] = [];
  for (let length; (length = bitLength(cursor));) {
    const token = cursor.peek(length >> 1)!;
    cursor.at += length;
    const flips =
      Number(length > 1) + Number(token.inverted ?? 0) + Number(token.kind === 'name' && !!cursor.take('′'));
    parts.push({ ...token, inverted: flips % 2 === 1 });
  }
  if (!parts.length) cursor.expected(messages.quantity());
  const whole = parts.find(({ bus }) => bus);
  if (whole?.bus) {
    const { bus } = whole;
    if (parts[1] || whole.inverted)
      refuse(busMessages.joined({ name: bus.name, bit: bus.bits[0]! }), placeOf(whole));
    return { op: 'bits', bits: bus.bits.map((name) => ({ name, inverted: false })), bus };
  }
  if (parts.every(({ kind }) => kind === 'number')) {
    if (parts[1]) refuse(messages.twoNumbers(), spanOf(parts[0]!, parts[1]));
    return { op: 'literal', value: Number(parts[0]!.text) };
  }
  const bits = parts.flatMap((part): Bit[] => {
    if (part.kind === 'name') return [{ name: part.text, inverted: part.inverted! }];
    if (/[^01]/.test(part.text)) refuse(messages.notBinary({ text: excerpt(part.text) }), placeOf(part));
    return [...part.text.slice(0, 64)] as Bit[];
  });
  return { op: 'bits', bits };
}

/** A bound on the size of a quantity and of every step towards it. */
function magnitudeOf(quantity: Quantity): number {
  if (quantity.op === 'literal') return quantity.value;
  if (quantity.op === 'bits') return 2 ** quantity.bits.length;
  if (quantity.op !== 'chain') return magnitudeOf(quantity.operand);
  return quantity.rest.reduce((bound, { sign, operand }) => {
    const other = magnitudeOf(operand);
    if (sign === '·') return Math.max(bound, 1) * Math.max(other, 1);
    return sign === '+' || sign === '−' ? bound + other : Math.max(bound, other);
  }, magnitudeOf(quantity.first));
}

export function parseQuantity(cursor: Cursor): Quantity {
  function factor(): Quantity {
    if (cursor.take('−')) return { op: 'negate', operand: cursor.nested(factor) };
    if (cursor.take('+')) return cursor.nested(factor);
    if (cursor.sees('|')) return { op: 'abs', operand: cursor.enclosed(sum) };
    if (cursor.sees('(', '[', '{')) return { op: 'brackets', operand: cursor.enclosed(sum) };
    return parseNumber(cursor);
  }

  function chain(parseOperand: () => Quantity, ...signs: ArithmeticSign[]): Quantity {
    const first = parseOperand();
    const rest = [];
    for (let sign; (sign = cursor.take(...signs));) {
      const operand = parseOperand();
      if (isSign(sign, '/', 'mod') && operand.op === 'literal' && !operand.value) {
        refuse(messages.divisionByZero(), spanOf(sign, cursor.previous));
      }
      rest.push({ sign: sign.text as ArithmeticSign, operand });
    }
    return rest.length ? { op: 'chain', first, rest } : first;
  }

  const product = () => chain(factor, '·', '/', 'mod');
  const sum = (): Quantity => chain(product, '+', '−');

  const start = cursor.peek();
  const quantity = sum();
  if (!(magnitudeOf(quantity) <= 2 ** 52)) refuse(messages.tooBig(), spanOf(start!, cursor.previous));
  return quantity;
}
