import { inputWord, wordCountOf } from '../../boolean/bits.ts';
import { evaluateFormula, formulaWords } from '../../boolean/evaluate.ts';
import { and, constant, not, variable, type Definition, type Formula } from '../../boolean/formula.ts';
import { withOperands } from './rewrite.ts';

/** A sum modulo 2, with nested sums merged and pairs of ones cancelled. */
function sum(parts: readonly Formula[]): Formula {
  const all = parts.flatMap((part) => (part.op === 'xor' ? part.operands : part));
  const odd = all.filter((part) => part.op === 'constant' && part.value).length % 2;
  const operands = [...all.filter((part) => part.op !== 'constant'), ...(odd ? [constant(1)] : [])];
  return operands.length > 1 ? { op: 'xor', operands } : (operands[0] ?? constant(0));
}

/**
 * Formulas of AND, OR and NOT, in AND and XOR. Terms that are never 1 together are simply added, a¬b ∨ ¬ab
 * is a ⊕ b, and any other disjunction goes through De Morgan's law. A bar is ⊕ 1, but over a paraphase input.
 */
export function toZhegalkin(
  definitions: readonly Definition[],
  inputs: readonly string[],
  singlePhase?: boolean,
): Definition[] {
  const blank = new Int32Array(wordCountOf(inputs.length));
  const columns = new Map<string, Int32Array>(
    inputs.map((name, input) => [name, blank.map((_, word) => inputWord(input, inputs.length, word))]),
  );
  const wordsOf = (formula: Formula) => formulaWords(formula, columns, blank.length);
  const isFree = (formula: Formula): boolean =>
    formula.op === 'not'
      ? isFree(formula.operand)
      : formula.op === 'variable' && !singlePhase && inputs.includes(formula.name);

  function inverse(formula: Formula): Formula {
    if (isFree(formula)) return not(formula);
    const operands = formula.op === 'xor' ? formula.operands : [formula];
    const free = operands.findIndex(isFree);
    const hasOne = operands.some(({ op }) => op === 'constant');
    return sum(free < 0 || hasOne ? [formula, constant(1)] : operands.with(free, not(operands[free]!)));
  }

  function asParity(formula: Formula): Formula | undefined {
    if (!('operands' in formula) || formula.operands.length !== 2) return undefined;
    const [first] = formula.operands;
    if (!first || !('operands' in first) || first.operands.length !== 2) return undefined;
    const [wanted, parity] = [wordsOf(formula), wordsOf({ op: 'xor', operands: first.operands })];
    const flip = wanted[0]! ^ parity[0]!;
    if ((flip !== 0 && flip !== -1) || wanted.some((word, at) => (word ^ parity[at]!) !== flip))
      return undefined;
    const result = sum(first.operands.map(convert));
    return flip ? inverse(result) : result;
  }

  function disjunction(terms: readonly Formula[]): Formula {
    const groups: { terms: Formula[]; rows: Int32Array }[] = [];
    for (const term of terms) {
      const rows = wordsOf(term);
      const group = groups.find((other) => other.rows.every((word, at) => !(word & rows[at]!)));
      if (group)
        Object.assign(group, {
          terms: [...group.terms, term],
          rows: rows.map((word, at) => word | group.rows[at]!),
        });
      else groups.push({ terms: [term], rows });
    }
    const sums = groups.map((group) => sum(group.terms.map(convert)));
    return sums.length > 1 ? inverse(and(sums.map(inverse))) : sums[0]!;
  }

  function convert(formula: Formula): Formula {
    if (formula.op === 'not') return inverse(convert(formula.operand));
    return (
      asParity(formula) ??
      (formula.op === 'or' ? disjunction(formula.operands) : withOperands(formula, convert))
    );
  }

  return definitions.map(({ name, formula }) => {
    const converted = convert(formula);
    columns.set(name, wordsOf(formula));
    return { name, formula: converted };
  });
}

/** The Zhegalkin polynomial of a formula over the inputs, by the Möbius transform. */
export function zhegalkinPolynomial(formula: Formula, inputs: readonly string[]): Formula {
  const coefficients = Uint8Array.from(evaluateFormula(formula, inputs), Number);
  for (let bit = 1; bit < coefficients.length; bit *= 2) {
    for (let row = 0; row < coefficients.length; row++)
      if (row & bit) coefficients[row]! ^= coefficients[row ^ bit]!;
  }
  const monomial = (row: number) =>
    inputs.filter((_, input) => (row >> (inputs.length - 1 - input)) & 1).map(variable);
  const monomials = [...coefficients.keys()]
    .filter((row) => coefficients[row])
    .reverse()
    .map(monomial);
  return sum(monomials.sort((a, b) => a.length - b.length).map(and));
}
