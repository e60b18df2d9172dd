import { notationOf } from '../../boolean/formula-notation.ts';
import {
  bar,
  bracketed,
  joined,
  operator,
  row,
  symbol,
  text,
  type Notation,
} from '../../derivation/notation.ts';
import type { Bit, Comparison, Condition, Quantity, RowRange } from './syntax.ts';

function bitNotation(bit: Bit): Notation {
  if (typeof bit === 'string') return text(bit);
  return bit.inverted ? bar(symbol(bit.name)) : symbol(bit.name);
}

/** A thin space keeps a digit apart from the index before it, and one long name from the next. */
function bitsNotation(bits: readonly Bit[]): Notation {
  const isShort = (bit: Bit) => typeof bit !== 'string' && /^\p{L}\d*$/u.test(bit.name);
  return row(
    bits.flatMap((bit, at) => (at && !isShort(bit) ? [text('\u2009'), bitNotation(bit)] : bitNotation(bit))),
  );
}

export function quantityNotation(quantity: Quantity): Notation {
  switch (quantity.op) {
    case 'literal':
      return text(quantity.value);
    case 'bits':
      return quantity.bus ? symbol(quantity.bus.name) : bitsNotation(quantity.bits);
    case 'negate':
      return row([text('−'), quantityNotation(quantity.operand)]);
    case 'abs':
      return row([text('|'), quantityNotation(quantity.operand), text('|')]);
    case 'brackets':
      return bracketed(quantityNotation(quantity.operand));
    case 'chain':
      return row([
        quantityNotation(quantity.first),
        ...quantity.rest.flatMap(({ sign, operand }) => [operator(sign), quantityNotation(operand)]),
      ]);
  }
}

const comparisonNotation = ({ first, links }: Comparison): Notation =>
  row([
    quantityNotation(first),
    ...links.flatMap(({ relation, operands }) => [
      operator(relation),
      joined(operands.map(quantityNotation), text(', ')),
    ]),
  ]);

export function conditionNotation(condition: Condition): Notation {
  if (condition.op === 'compare') return comparisonNotation(condition.comparison);
  if (condition.op === 'formula') return notationOf(condition.formula);
  if (condition.op === 'not') return row([text('¬'), bracketed(conditionNotation(condition.operand))]);
  const operands = condition.operands.map((operand) => bracketed(conditionNotation(operand)));
  return joined(operands, operator(condition.op === 'and' ? '∧' : '∨'));
}

export function rowListNotation(mark: string, ranges: readonly RowRange[]): Notation {
  const items = ranges.map(({ first, last }) => text(first === last ? first : `${first}–${last}`));
  return row([text(mark), bracketed(joined(items, text(', ')))]);
}
