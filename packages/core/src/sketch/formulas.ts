import { DASH, nameNotation } from '../automata/notation.ts';
import { ALWAYS, NEVER, type Bdd, type Condition } from '../boolean/bdd.ts';
import { notationOf } from '../boolean/formula-notation.ts';
import type { Formula } from '../boolean/formula.ts';
import { attempt, InputError } from '../derivation/diagnostic.ts';
import { commaList, text as upright, type Notation } from '../derivation/notation.ts';
import { readFormula } from '../formats/function-text/read.ts';
import { scanLine, type Token } from '../formats/function-text/scan.ts';
import { Scope } from '../formats/function-text/scope.ts';
import { usualName } from '../formats/function-text/spellings.ts';
import { linesOf } from '../formats/text.ts';
import { cubeIn, isOtherwise, itemsOf, unglued } from './names.ts';
import type { SketchSettings } from './sketch.ts';

const tokensOf = (text: string): Token[] => [...linesOf(text)].flatMap((line) => [...scanLine(line)]);

/** Whether a formula can name this input. */
export function isWritable(name: string): boolean {
  const [word, more] = tokensOf(`¬${name}`).slice(1);
  return word?.kind === 'word' && word.text === name && !more;
}

/** The inputs that a formula names beyond those of `declared`. */
export function newInputsOf(text: string, declared: Scope): string[] {
  return tokensOf(text)
    .filter(
      (token) =>
        token.kind === 'word' && attempt(() => declared.resolve([token], false)) instanceof InputError,
    )
    .flatMap((word) => word.text.replace(/^v(?=\p{L}_?\d)/iu, '').split(/(?<=\d)v(?=\p{L}|$)/iu))
    .flatMap(unglued)
    .filter((name) => name && !declared.find(name))
    .map(usualName);
}

export function setOf(formula: Formula, bdd: Bdd, inputs: readonly string[]): Condition {
  if (formula.op === 'constant') return formula.value ? ALWAYS : NEVER;
  if (formula.op === 'variable') return bdd.input(inputs.indexOf(formula.name));
  if (formula.op === 'not') return bdd.not(setOf(formula.operand, bdd, inputs));
  const sets = formula.operands.map((operand) => setOf(operand, bdd, inputs));
  const fold = (join: 'and' | 'or' | 'xor' | 'without') => sets.reduce((a, b) => bdd[join](a, b));
  switch (formula.op) {
    case 'nand':
      return bdd.not(fold('and'));
    case 'nor':
      return bdd.not(fold('or'));
    case 'equals':
      return bdd.not(fold('xor'));
    case 'implies':
      return bdd.not(fold('without'));
    case 'inhibit':
      return fold('without');
    default:
      return fold(formula.op);
  }
}

/** An arc's condition, set as mathematics. What cannot be read stays as it was typed. */
export function conditionOf(
  { over, inputs }: Pick<SketchSettings, 'over' | 'inputs'>,
  text: string,
): Notation {
  const typed = text.trim();
  if (!typed) return over === 'bits' ? upright(1) : DASH;
  if (isOtherwise(typed)) return upright(typed);
  if (over === 'letters') return commaList(itemsOf(typed).map(nameNotation));
  if (cubeIn(typed)) return upright(typed);
  const formula = attempt(() => readFormula(typed, [...inputs, ...newInputsOf(typed, new Scope(inputs))]));
  return formula instanceof InputError ? upright(typed) : notationOf(formula);
}
