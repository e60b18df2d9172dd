import {
  bar,
  bracketed,
  joined,
  operator,
  row,
  symbol,
  text,
  type Notation,
} from '../derivation/notation.ts';
import { isLiteral, type Connective, type Formula } from './formula.ts';

const SIGNS: Record<Exclude<Connective, 'and'>, string> = {
  or: '∨',
  xor: '⊕',
  nand: '|',
  nor: '↓',
  equals: '≡',
  implies: '→',
  inhibit: '↛',
};

/** Only x1, ¬x2 and the like stay readable side by side; words and digits need a dot between them. */
function isIndexedLetter(formula: Formula): boolean {
  if (formula.op === 'not') return isIndexedLetter(formula.operand);
  return formula.op === 'variable' && /^\p{L}\d+$/u.test(formula.name);
}

function product(operands: readonly Formula[]): Notation {
  const isBracketed = (operand: Formula) => 'operands' in operand;
  const stands = (operand: Formula) => isIndexedLetter(operand) || isBracketed(operand);
  return row(
    operands.flatMap((operand, index) => {
      const factor = isBracketed(operand) ? bracketed(notationOf(operand)) : notationOf(operand);
      return index && !(stands(operand) && stands(operands[index - 1]!)) ? [text('·'), factor] : [factor];
    }),
  );
}

/** A formula as the textbooks set it: overbars, products without a sign, and no doubtful precedence. */
export function notationOf(formula: Formula): Notation {
  switch (formula.op) {
    case 'constant':
      return text(formula.value);
    case 'variable':
      return symbol(formula.name);
    case 'not':
      return bar(notationOf(formula.operand));
    case 'and':
      return product(formula.operands);
    default: {
      const productsBind = formula.op === 'or' || formula.op === 'xor';
      const side = (operand: Formula) =>
        isLiteral(operand) || !('operands' in operand) || (productsBind && operand.op === 'and')
          ? notationOf(operand)
          : bracketed(notationOf(operand));
      return joined(formula.operands.map(side), operator(SIGNS[formula.op]));
    }
  }
}
