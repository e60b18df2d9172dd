import { vectorOf, type Form, type Specification } from '@sintez/core/boolean';
import { refuse, symbol } from '@sintez/core/derivation';
import { messages as common } from '../messages.ts';
import { answerTo, cellKey, fieldOf, type Attempt, type Step } from '../task.ts';
import { correct, judged, unfinished, wrong, type Checker, type Verdict } from '../verdict.ts';
import { groundOf, groundsFor, leastCover } from './cover-checkers.ts';
import { readDefinitions } from './formulas.ts';
import { messages } from './messages.ts';
import { judgeForms } from './normal-forms.ts';
import { ownTable, premisesFor, truthOf } from './premises.ts';

export function judgeTable(step: Step, attempt: Attempt, truth: Specification): Verdict {
  const { outputs } = ownTable(attempt, truth, step.id);
  const cells = outputs.flatMap(({ name, table }, at) =>
    [...table].map((given, row) => ({
      name,
      row,
      given,
      wanted: truth.outputs[at]!.table[row],
      field: cellKey(`${row}`, name),
    })),
  );
  const open = cells.filter(({ given }) => given === '?');
  const typed = open.map(({ field }) => fieldOf(answerTo(attempt, step.id), field)).find(Boolean);
  if (typed) refuse(messages.notAValue({ text: typed.slice(0, 20) }));
  if (open.length) return unfinished(common.emptyCells({ count: open.length }), open[0]!.field);
  const bad = cells.filter(({ given, wanted }) => given !== wanted);
  if (!bad.length) return correct();
  const { name, row, given, field } = bad[0]!;
  const vector = vectorOf(row, truth.inputs.length);
  return wrong('table-row', messages.tableRow({ vector, name: symbol(name), given, count: bad.length }), {
    vector,
    field,
  });
}

const definitionsIn = (step: Step, attempt: Attempt, { inputs, outputs }: Specification) =>
  readDefinitions(
    answerTo(attempt, step.id).text,
    inputs,
    outputs.map(({ name }) => name),
  );

export const formulaCheckers: Record<string, Checker> = {
  table: (step, attempt) => judgeTable(step, attempt, truthOf(attempt)),

  canonical(step, attempt) {
    const truth = truthOf(attempt);
    const definitions = definitionsIn(step, attempt, truth);
    const demand = { form: step.check.form as Form, kind: 'canonical' } as const;
    return judged(
      attempt,
      truth,
      () => premisesFor(step, attempt, truth, ['table']),
      (spec) => judgeForms(definitions, spec, demand),
    );
  },

  minimal(step, attempt) {
    const [truth, form] = [truthOf(attempt), step.check.form as Form];
    const definitions = definitionsIn(step, attempt, truth);
    const premises = () =>
      attempt.task.template === 'part-1'
        ? groundsFor(step, attempt, groundOf(truth, form)).map((own) => ({
            ...own,
            value: { spec: own.value.spec, least: leastCover(own.value, form) },
          }))
        : premisesFor(step, attempt, truth, ['table']).map((own) => ({ ...own, value: { spec: own.value } }));
    return judged<{ spec: Specification; least?: string[] }>(
      attempt,
      { spec: truth },
      premises,
      ({ spec, least }) => judgeForms(definitions, spec, { form, kind: 'minimal', least }),
    );
  },
};
