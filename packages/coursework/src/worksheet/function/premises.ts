import type { Specification, TruthTable } from '@sintez/core/boolean';
import { unlessRefused } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { minimize } from '@sintez/core/two-level';
import { answerTo, cellKey, fieldOf, type Attempt, type Step } from '../task.ts';
import type { Premise } from '../verdict.ts';
import { readDefinitions, tablesOf } from './formulas.ts';

const known = new WeakMap<object, Specification>();

/** The functions of a task whose subject is function text. */
export function truthOf({ task: { subject } }: Attempt): Specification {
  if (subject.kind !== 'function') throw new Error('the task is not about functions');
  if (!known.has(subject)) known.set(subject, readFunctionText(subject.source));
  return known.get(subject)!;
}

/** The student's own table, with `?` in each empty cell. */
export function ownTable(
  attempt: Attempt,
  { inputs, outputs }: Specification,
  step = 'table',
): Specification {
  const answer = answerTo(attempt, step);
  const valueOf = (typed: string) => (/^[01]$/.test(typed) ? typed : /^[dx*\-–—х]$/i.test(typed) ? 'd' : '?');
  const tableOf = (name: string) =>
    Array.from({ length: 2 ** inputs.length }, (_, row) =>
      valueOf(fieldOf(answer, cellKey(`${row}`, name))),
    ).join('');
  return { inputs, outputs: outputs.map(({ name }) => ({ name, table: tableOf(name) })) };
}

const lettersOf = ({ outputs }: Specification) =>
  outputs.reduce((sum, { table }) => sum + minimize(table, { effort: 0.01 }).letters, 0);

/** What an earlier step says that the functions are. Formulas say nothing of the don't-cares. */
function statedBy(step: Step, attempt: Attempt, truth: Specification): Specification | undefined {
  const { inputs, outputs } = truth;
  if (step.check.kind === 'table') return ownTable(attempt, truth, step.id);
  const { text } = answerTo(attempt, step.id);
  if (!['minimal', 'factored', 'circuit'].includes(step.check.kind) || !text.trim()) return undefined;
  const tables = unlessRefused(() =>
    tablesOf(
      readDefinitions(
        text,
        inputs,
        outputs.map(({ name }) => name),
      ),
      inputs,
    ),
  );
  const masked = (table: TruthTable, given = '?') =>
    [...table].map((value, row) => (value === 'd' ? value : (given[row] ?? '?'))).join('');
  return {
    inputs,
    outputs: outputs.map(({ name, table }) => ({ name, table: masked(table, tables?.get(name)) })),
  };
}

/**
 * The wrong functions that the steps before `step` state, the latest first. A slip that halves the work is not among
 * them, or a table of zeros would earn every later step.
 */
export function premisesFor(
  step: Step,
  attempt: Attempt,
  truth: Specification,
  kinds?: readonly string[],
): Premise<Specification>[] {
  const { steps } = attempt.task;
  const earlier = steps
    .slice(
      0,
      steps.findIndex(({ id }) => id === step.id),
    )
    .filter(({ check }) => kinds?.includes(check.kind) ?? true);
  const seen = new Set([truth.outputs.map(({ table }) => table).join()]);
  let letters: number | undefined;
  return earlier
    .flatMap((own) => {
      const value = statedBy(own, attempt, truth);
      const key = value?.outputs.map(({ table }) => table).join() ?? '?';
      if (!value || key.includes('?') || seen.size === seen.add(key).size) return [];
      return 2 * lettersOf(value) < (letters ??= lettersOf(truth)) ? [] : { step: own.id, value };
    })
    .reverse();
}
