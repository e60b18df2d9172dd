import { inputWord, wordCountOf } from './bits.ts';
import type { Formula } from './formula.ts';
import type { TruthTable } from './specification.ts';

/** A formula on 32 rows at a time. Its variables are looked up in `columns`. */
export function formulaWords(
  formula: Formula,
  columns: ReadonlyMap<string, Int32Array>,
  wordCount: number,
): Int32Array {
  if (formula.op === 'constant') return new Int32Array(wordCount).fill(-formula.value);
  if (formula.op === 'variable') return columns.get(formula.name)!;
  const { op } = formula;
  const [first, ...rest] = op === 'not' ? [formula.operand] : formula.operands;
  const words = formulaWords(first!, columns, wordCount).slice();
  for (const operand of rest) {
    const other = formulaWords(operand, columns, wordCount);
    if (op === 'and' || op === 'nand') for (let at = 0; at < wordCount; at++) words[at]! &= other[at]!;
    else if (op === 'or' || op === 'nor') for (let at = 0; at < wordCount; at++) words[at]! |= other[at]!;
    else if (op === 'xor' || op === 'equals') for (let at = 0; at < wordCount; at++) words[at]! ^= other[at]!;
    else for (let at = 0; at < wordCount; at++) words[at]! &= ~other[at]!;
  }
  if (['not', 'nand', 'nor', 'equals', 'implies'].includes(op)) {
    for (let at = 0; at < wordCount; at++) words[at] = ~words[at]!;
  }
  return words;
}

/** The table of a formula whose variables are all among `inputs`. */
export function evaluateFormula(formula: Formula, inputs: readonly string[]): TruthTable {
  const blank = new Int32Array(wordCountOf(inputs.length));
  const columns = new Map(
    inputs.map((name, input) => [name, blank.map((_, word) => inputWord(input, inputs.length, word))]),
  );
  const words = formulaWords(formula, columns, blank.length);
  return Array.from({ length: 2 ** inputs.length }, (_, row) => (words[row >> 5]! >> row) & 1).join('');
}
