import { constant, variable, type Connective, type Formula } from '../../boolean/formula.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { excerpt } from '../text.ts';
import { messages as busMessages } from './bus-messages.ts';
import { placeOf, type Cursor } from './cursor.ts';
import { messages } from './messages.ts';
import { isSign, startsOperand } from './scan.ts';

// The formula is kept as written, with its double bars and brackets, because its cost depends on them.
const negated = (operand: Formula): Formula => ({ op: 'not', operand });
const joined = (op: Connective, operands: Formula[]): Formula =>
  operands.length > 1 ? { op, operands } : operands[0]!;

/** From the tightest: ¬, ∧, | and ↓, ⊕, ∨, → and ↛, ≡. */
export function parseFormula(cursor: Cursor): Formula {
  // Those who type v for ∨ type ^ for ∧. For everyone else ^ is ⊕, as in C.
  const caretIsAnd = cursor.tokens.some((token) => token.kind === 'keyword' && token.text === 'v');

  /** After an operand, `a ~ b` is an equivalence and `a ~b` is a product. */
  const seesTildeSign = () =>
    cursor.sees('∼') ||
    (cursor.sees('~') &&
      cursor.peek()!.from > cursor.previous.to &&
      cursor.peek(1)?.from !== cursor.peek()!.to);
  const seesDoubleBar = () => cursor.sees('|') && isSign(cursor.peek(1), '|');

  function atom(): Formula {
    if (cursor.sees('(', '[', '{')) return cursor.enclosed(equivalence);
    const token = cursor.peek();
    if (token?.bus)
      refuse(busMessages.inFormula({ name: token.text, bit: token.bus.bits[0]! }), placeOf(token));
    if (token?.kind === 'name')
      return cursor.next().inverted ? negated(variable(token.text)) : variable(token.text);
    if (token?.kind !== 'number') cursor.expected(messages.operand());
    if (!/^[01]$/.test(token.text)) refuse(messages.constant({ text: excerpt(token.text) }), placeOf(token));
    return constant(cursor.next().text === '1' ? 1 : 0);
  }

  const primed = (operand: Formula): Formula =>
    cursor.take('′') ? cursor.nested(() => primed(negated(operand))) : operand;

  const factor = (): Formula =>
    cursor.take('¬', '~', '∼') ? negated(cursor.nested(factor)) : primed(atom());

  function chain(op: Connective, operand: () => Formula, goesOn: () => unknown): Formula {
    const operands = [operand()];
    while (goesOn()) operands.push(operand());
    return joined(op, operands);
  }

  const product = () =>
    chain(
      'and',
      factor,
      () =>
        cursor.take('∧', '·') ??
        ((caretIsAnd && cursor.take('^')) || (startsOperand(cursor.peek()) && !seesTildeSign())),
    );

  function stroke(): Formula {
    const operands = [product()];
    let op: Connective | undefined;
    for (let sign; !seesDoubleBar() && (sign = cursor.take('|', '↑', '/', '↓')); operands.push(product())) {
      const next = sign.text === '↓' ? 'nor' : 'nand';
      if ((op ??= next) !== next) refuse(messages.mixedStrokes(), placeOf(sign));
    }
    return joined(op ?? 'nand', operands);
  }

  const parity = () => chain('xor', stroke, () => cursor.take('⊕', '^'));
  const sum = () =>
    chain('or', parity, () => cursor.take('∨', '+', 'v') ?? (seesDoubleBar() && (cursor.at += 2)));

  function implication(): Formula {
    const left = sum();
    const sign = cursor.take('→', '↛');
    if (!sign) return left;
    const right = sum();
    // Textbooks disagree on how such a chain groups.
    if (cursor.sees('→', '↛')) refuse(messages.chainedArrows(), placeOf(cursor.next()));
    return { op: sign.text === '→' ? 'implies' : 'inhibit', operands: [left, right] };
  }

  function equivalence(): Formula {
    const left = implication();
    if (!cursor.sees('≡') && !seesTildeSign()) return left;
    cursor.next();
    return { op: 'equals', operands: [left, cursor.nested(equivalence)] };
  }

  const formula = equivalence();
  if (cursor.sees('=', '≠', '<', '≤', '>', '≥', '−', 'mod')) {
    refuse(messages.arithmeticInFormula({ text: cursor.peek()!.text }), placeOf(cursor.next()));
  }
  cursor.finish(messages.connective());
  return formula;
}
