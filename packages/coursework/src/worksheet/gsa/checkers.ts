import type { Model } from '@sintez/core/automata';
import { unlessRefused } from '@sintez/core/derivation';
import type { Chart } from '@sintez/core/gsa';
import { judgeBehaviour, readTable } from '../automaton/read-table.ts';
import { needs, siblingOf, slipIn, structuralCheckers, type Ground } from '../automaton/structural.ts';
import { answerTo, type Attempt, type Step, type Task } from '../task.ts';
import { judged, type Checker, type Verdict } from '../verdict.ts';
import { initialIn, judgeMarks, readMarks, referencesOf, tableByMarks } from './marks.ts';

function chartOf({ subject }: Task): Chart {
  if (subject.kind !== 'gsa') throw new Error('the task is not about a GSA');
  return subject.chart;
}

export const referencesFor = ({ check }: Step, task: Task) => referencesOf(chartOf(task), check.of as Model);

const isRight = ({ status }: Verdict) => status === 'correct';

/** The student's marks, and the reference that they are nearest to. */
function markingOf(step: Step, attempt: Attempt) {
  const references = referencesFor(step, attempt.task);
  const marking = siblingOf(attempt.task, step, 'marks');
  const marks =
    marking &&
    unlessRefused(() =>
      readMarks(answerTo(attempt, marking.id), chartOf(attempt.task), references[0]!.table),
    );
  const reference = references.findLast(
    (own, at) =>
      !at ||
      own.marks.some(
        ({ vertex }) => marks?.has(vertex) && !references[0]!.marks.some((mark) => mark.vertex === vertex),
      ),
  )!;
  return { marking, marks, reference, references };
}

function ownTable(step: Step, attempt: Attempt) {
  const { marks, reference } = markingOf(step, attempt);
  return readTable(answerTo(attempt, step.id).text, reference.table, marks && initialIn(marks, reference));
}

function groundOf(step: Step, attempt: Attempt): Ground | Verdict {
  const { marking, marks, reference, references } = markingOf(step, attempt);
  const listing = siblingOf(attempt.task, step, 'table');
  if (listing) {
    const table = unlessRefused(() => ownTable(listing, attempt));
    if (!table || 'status' in table) return needs(listing);
    return references.some((own) => isRight(judgeBehaviour(own.table, table)))
      ? { table }
      : slipIn(listing, table, reference.table);
  }
  if (!marking) return { table: reference.table };
  if (marks && isRight(judgeMarks(marks, reference))) {
    const nameOf = (name: string) => marks.get(reference.marks.find((mark) => mark.name === name)!.vertex)!;
    return {
      table: {
        ...reference.table,
        states: reference.table.states.map((state) => ({ ...state, name: nameOf(state.name) })),
      },
    };
  }
  const table = marks && tableByMarks(chartOf(attempt.task), marks, reference, false);
  return table ? slipIn(marking, table, reference.table) : needs(marking);
}

export const checkers: Record<string, Checker> = {
  marks(step, attempt) {
    const { reference } = markingOf(step, attempt);
    return judgeMarks(
      readMarks(answerTo(attempt, step.id), chartOf(attempt.task), reference.table),
      reference,
    );
  },

  table(step, attempt) {
    const { marking, marks, reference, references } = markingOf(step, attempt);
    const own = ownTable(step, attempt);
    if ('status' in own) return own;
    const truth = references.find(({ table }) => isRight(judgeBehaviour(table, own))) ?? reference;
    const premises = () =>
      (marks && !isRight(judgeMarks(marks, reference)) ? [false, true] : []).flatMap((stopsAtEach) => {
        const value = tableByMarks(chartOf(attempt.task), marks!, reference, stopsAtEach);
        return value && 'table' in slipIn(marking!, value, reference.table)
          ? { step: marking!.id, value }
          : [];
      });
    return judged(attempt, truth.table, premises, (wanted) => judgeBehaviour(wanted, own));
  },

  ...structuralCheckers(groundOf),
};
