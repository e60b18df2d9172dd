import {
  coveredValue,
  coverLetters,
  lettersOf,
  type Cube,
  type Form,
  type Formula,
  type Specification,
} from '@sintez/core/boolean';
import type { Definition } from '@sintez/core/boolean';
import { symbol } from '@sintez/core/derivation';
import { minimize } from '@sintez/core/two-level';
import { correct, partial, type Verdict } from '../verdict.ts';
import { differenceOf } from './difference.ts';
import { tablesOf } from './formulas.ts';
import { messages } from './messages.ts';

const flattened = (formula: Formula, op: 'and' | 'or'): readonly Formula[] =>
  formula.op === op ? formula.operands.flatMap((operand) => flattened(operand, op)) : [formula];

/** The cubes of a normal form, with the letters as they are written; undefined for any other formula. */
function coverOf(
  formula: Formula,
  inputs: readonly string[],
  form: Form,
): { cubes: Cube[]; letters: number } | undefined {
  const value = coveredValue(form);
  if (formula.op === 'constant')
    return { cubes: `${formula.value}` === value ? ['X'.repeat(inputs.length)] : [], letters: 0 };
  const terms = flattened(formula, form === 'dnf' ? 'or' : 'and').map((term) =>
    flattened(term, form === 'dnf' ? 'and' : 'or'),
  );
  const cubes: Cube[] = [];
  for (const term of terms) {
    const cube = inputs.map(() => 'X');
    for (const letter of term) {
      const named = letter.op === 'not' ? letter.operand : letter;
      if (named.op !== 'variable' || !inputs.includes(named.name)) return undefined;
      cube[inputs.indexOf(named.name)] = (letter.op === 'not') === (value === '1') ? '0' : '1';
    }
    cubes.push(cube.join(''));
  }
  return { cubes, letters: terms.flat().length };
}

/** The fewest letters, then the fewest terms. Where that is not proven, as few as we find will do. */
export function isMinimal(
  cubes: readonly Cube[],
  least: readonly Cube[],
  letters = coverLetters(cubes),
): boolean {
  return (letters - coverLetters(least) || cubes.length - least.length) <= 0;
}

interface FormDemand {
  form: Form;
  kind: 'canonical' | 'minimal';
  /** The shortest cover to compare with, where it is not the function's own. */
  least?: readonly Cube[];
}

/** Judges formulas by what they compute, and then by their form. */
export function judgeForms(
  definitions: readonly Definition[],
  spec: Specification,
  demand?: FormDemand,
): Verdict {
  const { inputs, outputs } = spec;
  const difference = differenceOf(spec, tablesOf(definitions, inputs), definitions);
  if (difference || !demand) return difference ?? correct();
  const { form, kind } = demand;
  for (const { name, table } of outputs) {
    const cover = coverOf(definitions.find((own) => own.name === name)!.formula, inputs, form);
    const values = { name: symbol(name), form };
    if (!cover) return partial('not-in-form', messages.notInForm(values));
    const { cubes, letters } = cover;
    if (
      kind === 'canonical' &&
      (cubes.some((cube) => lettersOf(cube) < inputs.length) || new Set(cubes).size < cubes.length)
    )
      return partial('not-in-form', messages.notCanonical(values));
    if (kind === 'minimal' && !isMinimal(cubes, demand.least ?? minimize(table, { form }).cubes, letters))
      return partial('not-minimal', messages.notMinimal({ ...values, letters }));
  }
  return correct();
}
