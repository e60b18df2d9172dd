import { say, type Block, type Column, type Row, type TableBlock } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import type { Message } from '../../derivation/message.ts';
import { bracketed, row, type Notation } from '../../derivation/notation.ts';
import { modelOf, type Machine, type PathTable } from '../machine.ts';
import { modelNames } from '../messages.ts';
import { isWhole } from '../moves.ts';
import { conditionNotation, nameNotation, outputNotation, stateNotation } from '../notation.ts';
import { runWord, type Tick } from '../run.ts';
import { messages } from './messages.ts';

export const MAX_TABLE_ROWS = 1000;
/** Past these a table by letters is too wide, and a graph too dense, to read. */
const MAX_COLUMNS = 16;
const MAX_DRAWN_STATES = 30;
const MAX_DRAWN_TRANSITIONS = 120;

const titled = (titles: readonly Content[]): Column[] => titles.map((title) => ({ title }));

export const tableBlock = (caption: Message, titles: readonly Content[], rows: Row[]): Block =>
  rows.length > MAX_TABLE_ROWS
    ? say(messages.longTable({ rows: rows.length }))
    : { kind: 'table', caption, columns: titled(titles), rows };

/** A state with its mark in brackets, as the tables of Moore automata have it. */
export function markedState(machine: Machine | PathTable, state: number | null): Notation {
  const name = stateNotation(machine, state);
  if (state === null || !machine.mark.bits.length) return name;
  return row([name, bracketed(outputNotation(machine.mark, machine.states[state]!.mark))]);
}

export const fitsLetterTable = ({ input, states }: Machine): boolean =>
  Boolean(input.letters) && states.length <= MAX_COLUMNS && input.letters!.length <= MAX_TABLE_ROWS;

/** A row for each input letter, and a column for each of `states`. */
export function letterRows(
  machine: Machine,
  states: readonly number[],
  cell: (tick: Tick) => Content,
): Row[] {
  return machine.input.letters!.map(({ name, code }) => ({
    cells: [
      nameNotation(name),
      ...states.map((initial) => cell(runWord({ ...machine, initial }, [code])[0]!)),
    ],
  }));
}

function letterTables(machine: Machine): TableBlock[] {
  const { output, mark } = machine;
  const states = [...machine.states.keys()];
  const columns = titled(['', ...states.map((state) => stateNotation(machine, state))]);
  const marks = {
    cells: [messages.mark(), ...machine.states.map((state) => outputNotation(mark, state.mark))],
  };
  const next = letterRows(machine, states, ({ to }) => stateNotation(machine, to));
  const given = letterRows(machine, states, (tick) => outputNotation(output, tick.output));
  const isMarked = mark.bits.length > 0;
  const caption = isMarked ? messages.markedTransitions() : messages.transitions();
  return [
    {
      kind: 'table',
      caption,
      columns,
      rows: isMarked ? [marks, { ...next[0]!, divider: true }, ...next.slice(1)] : next,
    },
    ...(output.bits.length
      ? [{ kind: 'table' as const, caption: messages.outputs(), columns, rows: given }]
      : []),
  ];
}

/** The list of transitions: by the state that they leave, or in the reverse table by the one that they enter. */
export function transitionTable(machine: Machine, order: 'direct' | 'reverse'): Block {
  const { input, output, transitions, states } = machine;
  if (transitions.length > MAX_TABLE_ROWS) return say(messages.longTable({ rows: transitions.length }));
  const isDirect = order === 'direct';
  const keyOf = ({ from, to }: (typeof transitions)[number]) => (isDirect ? from : (to ?? states.length));
  const sorted = transitions.toSorted((a, b) => keyOf(a) - keyOf(b));
  const rows = sorted.map((own, place): Row => {
    const opens = !place || keyOf(sorted[place - 1]!) !== keyOf(own);
    const head = opens ? markedState(machine, isDirect ? own.from : own.to) : '';
    const ends = isDirect ? [head, stateNotation(machine, own.to)] : [stateNotation(machine, own.from), head];
    const given = output.bits.length ? [outputNotation(output, own.output)] : [];
    return {
      cells: [...ends, conditionNotation(input, own.when), ...given],
      ...(opens && place > 0 && { divider: true }),
    };
  });
  const titles = [
    messages.from(),
    messages.to(),
    messages.input(),
    ...(output.bits.length ? [messages.output()] : []),
  ];
  return tableBlock(messages[order](), titles, rows);
}

export const fitsGraph = ({ states, transitions }: Machine): boolean =>
  states.length <= MAX_DRAWN_STATES && transitions.length <= MAX_DRAWN_TRANSITIONS;

/** An automaton in words, as tables and, if it is small, as a graph. */
export function machineBlocks(machine: Machine): Block[] {
  const { states, transitions, initial } = machine;
  const summary = messages.summary({
    model: modelNames[modelOf(machine)](),
    whole: String(isWhole(machine)),
    states: states.length,
    transitions: transitions.length,
    initial: stateNotation(machine, initial),
  });
  return [
    say(summary),
    ...(fitsLetterTable(machine) ? letterTables(machine) : [transitionTable(machine, 'direct')]),
    ...(fitsGraph(machine) ? [{ kind: 'graph' as const, caption: messages.graph(), machine }] : []),
  ];
}
