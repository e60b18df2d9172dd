import { inputWord, wordCountOf } from './bits.ts';
import { operandsOf, type Connective, type Formula } from './formula.ts';
import type { TruthTable } from './specification.ts';

const FOLDS: Record<Connective, [fold: (left: number, right: number) => number, inverted: boolean]> = {
  and: [(left, right) => left & right, false],
  or: [(left, right) => left | right, false],
  xor: [(left, right) => left ^ right, false],
  nand: [(left, right) => left & right, true],
  nor: [(left, right) => left | right, true],
  equals: [(left, right) => ~(left ^ right), false],
  implies: [(left, right) => ~left | right, false],
  inhibit: [(left, right) => left & ~right, false],
};

/** The table of a formula whose variables are all among `inputs`. */
export function evaluateFormula(formula: Formula, inputs: readonly string[]): TruthTable {
  const blank = new Int32Array(wordCountOf(inputs.length));
  const columns = new Map(
    inputs.map((name, input) => [name, blank.map((_, word) => inputWord(input, inputs.length, word))]),
  );
  // Formulas that name a helper share its subtree.
  const known = new Map<Formula, Int32Array>();
  const uses = useCounts(formula);

  function compute(part: Formula): Int32Array {
    if (part.op === 'constant') return blank.map(() => -part.value);
    if (part.op === 'not') return valueOf(part.operand).map((word) => ~word);
    if (part.op === 'variable') {
      const column = columns.get(part.name);
      if (!column) throw new Error(`${part.name} is not an input`);
      return column;
    }
    const [fold, inverted] = FOLDS[part.op];
    const result = valueOf(part.operands[0]!).slice();
    for (const operand of part.operands.slice(1)) {
      const other = valueOf(operand);
      for (let word = 0; word < result.length; word++) result[word] = fold(result[word]!, other[word]!);
    }
    return inverted ? result.map((word) => ~word) : result;
  }

  function valueOf(part: Formula): Int32Array {
    const value = known.get(part) ?? compute(part);
    if (uses.get(part)! > 1) known.set(part, value);
    return value;
  }

  const words = valueOf(formula);
  const digits: string[] = [];
  for (let row = 0; row < 2 ** inputs.length; row++) digits.push((words[row >> 5]! >> row) & 1 ? '1' : '0');
  return digits.join('');
}

function useCounts(formula: Formula, counts = new Map<Formula, number>()): Map<Formula, number> {
  const count = counts.get(formula) ?? 0;
  counts.set(formula, count + 1);
  if (!count) for (const operand of operandsOf(formula)) useCounts(operand, counts);
  return counts;
}
