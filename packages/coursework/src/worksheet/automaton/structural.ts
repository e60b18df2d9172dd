import { FLIP_FLOP_TYPES, type FlipFlopType } from '@sintez/core/circuit';
import { symbol, unlessRefused } from '@sintez/core/derivation';
import { placeAt } from '@sintez/core/formats';
import { excitationOf } from '@sintez/core/structure';
import { messages as common } from '../messages.ts';
import { answerTo, type Attempt, type Step, type Task } from '../task.ts';
import { correct, judged, unfinished, wrong, type Checker, type Premise, type Verdict } from '../verdict.ts';
import {
  binaryCodes,
  pinsOf,
  readCodes,
  readEquations,
  readExcitations,
  readNextCodes,
  type Cells,
  type Coded,
} from './coding.ts';
import { messages } from './messages.ts';
import { cellOf, namedAs, type Table } from './table.ts';

/** The automaton that a student goes on to encode. */
export interface Ground {
  table: Table;
  /** Where it is not the right one: the step that states it, and what is right. */
  slip?: { step: string; truth: Table };
}

/** By state and input. */
type Values = string[][];

/** The step of a kind that is about the same automaton as `step`, if it is set. */
export const siblingOf = ({ steps }: Task, { check }: Step, kind: string): Step | undefined =>
  steps.find((own) => own.check.kind === kind && own.check.of === check.of);

export const needs = ({ title }: Step): Verdict => unfinished(messages.needs({ earlier: title }));

/** A table that halves the work is no slip, or one state would earn every later step. */
export const slipIn = (step: Step, table: Table, truth: Table): Ground | Verdict =>
  2 * table.states.length <= truth.states.length ? needs(step) : { table, slip: { step: step.id, truth } };

export const nextCodesOf = ({ states }: Table, codes: readonly string[]): Values =>
  states.map(({ next }) => next.map((to) => codes[to]!));

export const excitationsOf = (type: FlipFlopType, codes: readonly string[], next: Values): Values =>
  next.map((row, state) => {
    const known = new Map([...new Set(row)].map((to) => [to, excitationOf(type, codes[state]!, to)]));
    return row.map((to) => known.get(to)!);
  });

const wrongBit = (wanted: string, given: string) => {
  for (let bit = 0; bit < wanted.length; bit++)
    if (wanted[bit] !== 'd' && wanted[bit] !== given[bit]) return bit;
  return -1;
};

function* faultsIn(wanted: Values, given: Cells) {
  for (const [state, row] of wanted.entries()) {
    for (const [input, value] of row.entries()) {
      const bit = wrongBit(value, given[state]![input]!.value);
      if (bit >= 0) yield { state, input, bit, ...given[state]![input]! };
    }
  }
}

const agrees = (wanted: Values, given: Cells) => faultsIn(wanted, given).next().done;

/** What a student may rightly be working from. */
interface Basis {
  table: Table;
  next: Values;
  excitations: Values;
}

/** The student's own automaton, and then that with the slips of each step before `step`. */
function basesOf(step: Step, attempt: Attempt, coded: Coded) {
  const { table, codes, flipFlop } = coded;
  const basisOf = (own: Table, next = nextCodesOf(own, codes)): Basis => ({
    table: own,
    next,
    excitations: excitationsOf(flipFlop, codes, next),
  });
  const own = basisOf(table);
  function slips(): Premise<Basis>[] {
    const found: Premise<Basis>[] = [];
    for (const [kind, read, part] of [
      ['coded-table', readNextCodes, 'next'],
      ['excitations', readExcitations, 'excitations'],
    ] as const) {
      if (kind === step.check.kind) break;
      const earlier = siblingOf(attempt.task, step, kind);
      const cells = earlier && unlessRefused(() => read(answerTo(attempt, earlier.id).text, coded));
      if (!cells || 'status' in cells) continue;
      const faults = [...faultsIn(own[part], cells)].length;
      if (!faults || 3 * faults > cells.flat().length) continue;
      // Where the student's value is one of the allowed, the rest stay allowed.
      const values = own[part].map((row, state) =>
        row.map((value, input) =>
          wrongBit(value, cells[state]![input]!.value) < 0 ? value : cells[state]![input]!.value,
        ),
      );
      found.unshift({
        step: earlier.id,
        value: part === 'next' ? basisOf(table, values) : { ...own, excitations: values },
      });
    }
    return found;
  }
  return { own, slips, basisOf };
}

/** Which of the usual slips would, undone, make all the excitations right. */
function slipOf({ codes, flipFlop }: Coded, { next, excitations }: Basis, given: Cells) {
  const swapped = () => excitations.map((row) => row.map((value) => value.replace(/(.)(.)/g, '$2$1')));
  if (flipFlop.length > 1 && agrees(swapped(), given)) return 'swapped-inputs';
  const other = FLIP_FLOP_TYPES.find((type) => type !== flipFlop && type.length === flipFlop.length)!;
  return agrees(excitationsOf(other, codes, next), given) ? 'other-flip-flop' : undefined;
}

/** The checkers of the steps that encode an automaton. `groundOf` gives the student's own, or says what is to be done first. */
export function structuralCheckers(
  groundOf: (step: Step, attempt: Attempt) => Ground | Verdict,
): Record<string, Checker> {
  const checker =
    (read: (text: string, coded: Coded) => Cells | Verdict, wantedOf: (basis: Basis) => Values): Checker =>
    (step, attempt) => {
      const ground = groundOf(step, attempt);
      if ('status' in ground) return ground;
      const { table, slip } = ground;
      const coding = siblingOf(attempt.task, step, 'codes');
      const codes = coding
        ? unlessRefused(() => readCodes(answerTo(attempt, coding.id).text, table))
        : binaryCodes(table);
      if (!codes || 'status' in codes) return needs(coding!);
      const coded = { table, codes, flipFlop: step.check.flipFlop as FlipFlopType };
      const { text } = answerTo(attempt, step.id);
      const given = read(text, coded);
      if ('status' in given) return given;

      function judge(basis: Basis): Verdict {
        const [fault] = faultsIn(wantedOf(basis), given as Cells);
        if (!fault) return correct();
        const { state, input, bit, value, line } = fault;
        const cell = { ...cellOf(table, table.states[state]!.name, input), code: coded.codes[state]! };
        const where = line && { place: placeAt(text, line.from, line.text.length) };
        if (step.check.kind === 'coded-table')
          return wrong('next-code', messages.nextCode({ ...cell, given: value }), where);
        const pins = pinsOf(coded.flipFlop, cell.code.length);
        const fact = messages.excitation({
          ...cell,
          name: symbol([...pins, ...table.output.bits][bit]!),
          given: value[bit]!,
        });
        if (bit >= pins.length) return wrong('output-equation', fact);
        const usual = slipOf(coded, basis, given as Cells);
        return usual ? wrong(usual, messages[usual]({ fact }), where) : wrong('excitation', fact, where);
      }
      const { own, slips, basisOf } = basesOf(step, attempt, coded);
      const verdict = judged(attempt, own, slips, judge);
      if (!slip) return verdict;
      // The slip in the table may be of no weight here, or may have been put right on the way.
      const truth = namedAs(slip.truth, table);
      if (truth && agrees(wantedOf(basisOf(truth)), given)) return correct();
      const earlier = attempt.task.steps.find(({ id }) => id === slip.step)!.title;
      return verdict.status === 'correct'
        ? { status: 'follows', message: common.follows({ earlier }) }
        : verdict;
    };

  return {
    codes(step, attempt) {
      const ground = groundOf(step, attempt);
      if ('status' in ground) return ground;
      const codes = readCodes(answerTo(attempt, step.id).text, ground.table);
      return 'status' in codes ? codes : correct();
    },
    'coded-table': checker(readNextCodes, ({ next }) => next),
    excitations: checker(readExcitations, ({ excitations }) => excitations),
    equations: checker(readEquations, ({ table, excitations }) =>
      excitations.map((row, state) =>
        row.map((value, input) => value + table.states[state]!.outputs[input]!),
      ),
    ),
  };
}
