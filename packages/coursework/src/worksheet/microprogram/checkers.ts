import { refuse, unlessRefused, type Message } from '@sintez/core/derivation';
import { messages as common } from '../messages.ts';
import { answerTo, cellKey, fieldOf, type Attempt, type Step } from '../task.ts';
import { correct, judged, unfinished, wrong, type Checker, type Verdict } from '../verdict.ts';
import { givenIn, registersAfter, runOn, type Given, type Inputs } from './given.ts';
import { messages } from './messages.ts';
import { judgeFlow } from './rom-flow.ts';
import { readRom, sizeOf, type Addressing, type Word } from './rom-text.ts';
import {
  conflictsIn,
  demandsOf,
  judgeMerging,
  judgeSignals,
  leftOutOf,
  MOST_SLIPS,
  ownSignals,
  readMerging,
  readSignals,
  rowName,
  trueTable,
  type Merging,
  type Table,
} from './signals.ts';
import { titles } from './step-messages.ts';

/** The one column of a grid of numbers. */
export const VALUE = 'value';
/** No variable has this name. */
export const TICKS = '#ticks';

export function resultsOf({ program }: Given, { check }: Step): [string, number][] {
  const run = runOn(program, check.inputs as Inputs);
  return [...registersAfter(program, run), [TICKS, run.ticks]];
}

/** The numbers in a grid's rows, or the verdict that some are missing. */
function numbersIn(step: Step, attempt: Attempt, keys: string[]): number[] | Verdict {
  const cells = keys.map((key) => fieldOf(answerTo(attempt, step.id), cellKey(key, VALUE)));
  const bad = cells.findIndex((cell) => !/^(\d*|0b[01]+|0x[\da-f]+)$/i.test(cell));
  if (bad >= 0) refuse(messages.notNumber({ row: bad + 1 }));
  const count = cells.filter((cell) => !cell).length;
  return count ? unfinished(common.emptyCells({ count })) : cells.map(Number);
}

const needs = (earlier: Message) => unfinished(messages.needs({ earlier }));

/** With `forgives`, a bit that the student's merging asks to be both 0 and 1 may be either. */
function judgeCommands(
  given: Given,
  rom: Map<number, Word>,
  merging: Merging,
  table: Table,
  forgives: boolean,
): Verdict {
  for (const { address, block, command, place } of rom.values()) {
    const row = block === undefined ? given.names.length : given.unit.rows.indexOf(block);
    for (const [at, members] of merging.entries()) {
      const demands = demandsOf(table, members, row);
      const unmet = demands.find(({ bit }) => bit !== command[at]);
      if (!unmet || (forgives && demands.some(({ bit }) => bit === command[at]))) continue;
      const signal = given.unit.signals[unmet.signal]!.name;
      const message = messages.wrongCommand({
        address,
        bit: `y${at + 1}`,
        signal,
        block: rowName(given, row),
      });
      return wrong(command[at] === 'x' ? 'needed-signal' : 'microcommand', message, { place });
    }
  }
  return correct();
}

function judgeRom(given: Given, rom: Map<number, Word>, attempt: Attempt): Verdict {
  const merging = unlessRefused(() => readMerging(given, answerTo(attempt, 'merging').text));
  if (!merging || leftOutOf(given, merging) || !attempt.task.steps.some(({ id }) => id === 'merging'))
    return needs(titles.merging());
  for (const { command, place } of rom.values())
    if (command.length !== merging.length)
      refuse(messages.commandLength({ wanted: merging.length, length: command.length }), place);

  const flow = judgeFlow(given, rom);
  if (flow.status !== 'correct') return flow;
  const [truth, own] = [trueTable(given), ownSignals(given, attempt)];
  const isFair = (table: Table) =>
    merging.flatMap((members) => conflictsIn(table, members)).length <=
    MOST_SLIPS * merging.length * table[0]!.length;
  const premises = () =>
    [
      { step: 'merging', table: truth },
      ...(own && !own.isRight ? [{ step: 'signals', table: own.table }] : []),
    ]
      .filter(({ table }) => isFair(table))
      .map(({ step, table }) => ({ step, value: { table, forgives: true } }));
  return judged(attempt, { table: truth, forgives: false }, premises, ({ table, forgives }) =>
    judgeCommands(given, rom, merging, table, forgives),
  );
}

export const SIZES = ['words', 'width', 'bits'] as const;

export const checkers: Record<string, Checker> = {
  run(step, attempt) {
    const results = resultsOf(givenIn(attempt.task), step);
    const own = numbersIn(
      step,
      attempt,
      results.map(([name]) => name),
    );
    if ('status' in own) return own;
    const [name] = results.find(([, value], at) => value !== own[at]) ?? [];
    if (!name) return correct();
    const field = cellKey(name, VALUE);
    return name === TICKS
      ? wrong('ticks', messages.wrongTicks(), { field })
      : wrong('register', messages.wrongRegister({ name }), { field });
  },

  signals(step, attempt) {
    const given = givenIn(attempt.task);
    return judgeSignals(given, readSignals(given, answerTo(attempt, step.id)));
  },

  merging(step, attempt) {
    const given = givenIn(attempt.task);
    const merging = readMerging(given, answerTo(attempt, step.id).text);
    const own = ownSignals(given, attempt);
    const judge = (table: Table) => judgeMerging(given, table, merging);
    // A right table with its don't-cares filled in may leave less to merge.
    if (own?.isRight && judge(own.table).status === 'correct') return correct();
    return judged(
      attempt,
      trueTable(given),
      () => (own && !own.isRight ? [{ step: 'signals', value: own.table }] : []),
      judge,
    );
  },

  rom(step, attempt) {
    const given = givenIn(attempt.task);
    return judgeRom(
      given,
      readRom(given, step.check.of as Addressing, answerTo(attempt, step.id).text),
      attempt,
    );
  },

  size(step, attempt) {
    const own = numbersIn(step, attempt, [...SIZES]);
    if ('status' in own) return own;
    const [given, addressing] = [givenIn(attempt.task), step.check.of as Addressing];
    const earlier = titles.rom({ addressing });
    const rom = unlessRefused(() => readRom(given, addressing, answerTo(attempt, `${addressing}-rom`).text));
    const isWhole =
      rom && given.unit.rows.every((row) => [...rom.values()].some(({ block }) => block === row));
    const verdict = isWhole ? unlessRefused(() => judgeRom(given, rom, attempt)) : undefined;
    if (!rom || !verdict || verdict.status === 'unfinished') return needs(earlier);
    const size = sizeOf(given, addressing, rom);
    const figure = SIZES.find((key, at) => size[key] !== own[at]);
    if (figure) return wrong('rom-size', messages.wrongSize({ figure }), { field: cellKey(figure, VALUE) });
    return verdict.status === 'correct'
      ? correct()
      : { status: 'follows', message: common.follows({ earlier }) };
  },
};
