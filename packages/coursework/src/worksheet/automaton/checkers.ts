import { modelOf, nameNotation, outputNotation, type Channel, type Machine } from '@sintez/core/automata';
import { refuse, unlessRefused } from '@sintez/core/derivation';
import { messages as common } from '../messages.ts';
import { answerTo, cellKey, fieldOf, type Attempt, type Step, type Task } from '../task.ts';
import {
  correct,
  judged,
  partial,
  unfinished,
  wrong,
  type Checker,
  type Premise,
  type Verdict,
} from '../verdict.ts';
import { messages } from './messages.ts';
import { judgePartitions, readPartitions } from './partitions.ts';
import { judgeBehaviour, readTable } from './read-table.ts';
import { needs, slipIn, structuralCheckers, type Ground } from './structural.ts';
import {
  cellOf,
  merged,
  minimalOf,
  partitionsOf,
  reachableIn,
  reactionOf,
  tableOf,
  type Table,
} from './table.ts';
import { outputIn, placeOf, unknownOutput } from './words.ts';

/** The bits of an abstract alphabet are named by the first of `stems` that none of its letters starts with. */
function withBits(channel: Channel, stems: string[]): Channel {
  const { letters, bits } = channel;
  const stem = letters && stems.find((own) => !letters.some(({ name }) => name.startsWith(own)));
  return stem ? { letters, bits: bits.map((_, bit) => stem + (bit + 1)) } : channel;
}

export function flatOf(machine: Machine): Table {
  const table = tableOf(machine, modelOf(machine) === 'moore' ? 'moore' : 'mealy');
  return { ...table, input: withBits(table.input, ['x', 'p']), output: withBits(table.output, ['y', 'g']) };
}

export function machineOf({ subject }: Task): Machine {
  if (subject.kind !== 'automaton') throw new Error('the task is not about an automaton');
  return subject.machine;
}

const givenOf = (task: Task) => flatOf(machineOf(task));

export const otherModel = (table: Table): Table => ({
  ...table,
  model: table.model === 'mealy' ? 'moore' : 'mealy',
});

/** The ticks of the word that a step gives. */
export function ticksOf({ check }: Step, table: Table) {
  let state = table.initial;
  return (check.word as number[]).map((input, at) => {
    const from = state;
    state = table.states[from]!.next[input]!;
    return { tick: at + 1, from, input, to: state, output: reactionOf(table, from, input) };
  });
}

function judgeMinimal(wanted: Table, own: Table): Verdict {
  const verdict = judgeBehaviour(wanted, own);
  if (verdict.status !== 'correct' || own.states.length <= wanted.states.length) return verdict;
  const name = (state: number) => nameNotation(own.states[state]!.name);
  const reachable = reachableIn(own);
  const lost = own.states.findIndex((_, state) => !reachable.includes(state));
  if (lost >= 0) return partial('not-minimal', messages.unreachable({ state: name(lost) }));
  const classOf = partitionsOf(own).at(-1)!;
  const second = classOf.findIndex((first, state) => first !== state);
  return partial('not-minimal', messages.equivalent({ first: name(classOf[second]!), second: name(second) }));
}

/** The automata that the student's last partition gives, by the first or the last state of each class. */
function byOwnPartition(attempt: Attempt, given: Table, least: number): Premise<Table>[] {
  const step = attempt.task.steps.find(({ id }) => id === 'partitions');
  const own = step && unlessRefused(() => readPartitions(answerTo(attempt, step.id).text, given).at(-1)!);
  if (!own) return [];
  const firsts = own.classOf.map((first, state) => first ?? state);
  return (
    [firsts, firsts.map((first) => firsts.lastIndexOf(first))]
      .map((standsFor) => ({ step: step.id, value: merged(given, standsFor) }))
      // Merging nearly all states, or none, spares the work of this step.
      .filter(
        ({ value: { states } }) => 2 * states.length > least && states.length < reachableIn(given).length,
      )
  );
}

function groundOf(_: Step, attempt: Attempt): Ground | Verdict {
  const given = givenOf(attempt.task);
  const step = attempt.task.steps.find(({ id }) => id === 'minimal');
  if (!step) return { table: given };
  const table = unlessRefused(() => readTable(answerTo(attempt, step.id).text, given));
  if (!table || 'status' in table) return needs(step);
  return judgeBehaviour(given, table).status === 'correct'
    ? { table }
    : slipIn(step, table, minimalOf(given));
}

export const checkers: Record<string, Checker> = {
  reaction(step, attempt) {
    const [table, answer] = [givenOf(attempt.task), answerTo(attempt, step.id)];
    const names = table.states.map(({ name }) => name);
    const ticks = ticksOf(step, table).map((tick) => {
      const fields = { state: cellKey(`${tick.tick}`, 'state'), output: cellKey(`${tick.tick}`, 'output') };
      const [state, output] = [fieldOf(answer, fields.state), fieldOf(answer, fields.output)];
      const own = { to: placeOf(names, state), output: outputIn(table.output, output.split(/[\s,;]+/)) };
      if (state && own.to < 0)
        refuse(messages.unknownState({ text: state.slice(0, 30), names: names.join(', ') }));
      if (output && own.output === undefined) refuse(unknownOutput(table.output, output));
      return { ...tick, fields, own };
    });
    const empty = ticks
      .flatMap(({ fields }) => Object.values(fields))
      .filter((field) => !fieldOf(answer, field));
    if (empty.length) return unfinished(common.emptyCells({ count: empty.length }), empty[0]);
    for (const { tick, from, input, to, output, fields, own } of ticks) {
      const cell = { tick, ...cellOf(table, names[from]!, input) };
      if (own.to !== to)
        return wrong('reaction', messages.wrongState({ ...cell, given: nameNotation(names[own.to]!) }), {
          field: fields.state,
        });
      if (own.output !== output)
        return wrong(
          'reaction',
          messages.wrongOutput({ ...cell, given: outputNotation(table.output, own.output!) }),
          { field: fields.output },
        );
    }
    return correct();
  },

  conversion(step, attempt) {
    const given = givenOf(attempt.task);
    const own = readTable(answerTo(attempt, step.id).text, otherModel(given));
    return 'status' in own ? own : judgeBehaviour(given, own);
  },

  partitions: (step, attempt) => judgePartitions(answerTo(attempt, step.id).text, givenOf(attempt.task)),

  minimal(step, attempt) {
    const given = givenOf(attempt.task);
    const [least, own] = [minimalOf(given), readTable(answerTo(attempt, step.id).text, given)];
    if ('status' in own) return own;
    return judged(
      attempt,
      least,
      () => byOwnPartition(attempt, given, least.states.length),
      (wanted) => judgeMinimal(wanted, own),
    );
  },

  ...structuralCheckers(groundOf),
};
