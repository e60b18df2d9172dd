import { Bdd } from '../../boolean/bdd.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import { commaList, equation, joined, row, symbol, text, type Notation } from '../../derivation/notation.ts';
import { reachableStates, restricted, transitionsByState, type Machine } from '../machine.ts';
import { maximalCompatibles, membersOf, pairsOf, partnersOf, successorsOf } from '../minimize/compatibles.ts';
import type { Minimization } from '../minimize/minimize.ts';
import { classNumbers, partitionsOf } from '../minimize/partition.ts';
import { leavesNothingOpen, movesOf, type Move } from '../moves.ts';
import {
  conditionNotation,
  DASH,
  outputNotation,
  setNotation,
  stateNotation,
  statesNotation,
} from '../notation.ts';
import { messages } from './messages.ts';
import { fitsLetterTable, letterRows, machineBlocks, tableBlock } from './tables.ts';

const MAX_STATES_SHOWN = 40;
const MAX_PAIR_STATES = 14;
const MAX_COMPATIBLES = 40;
const CLASS_LETTERS = 'BCDEFGHKLMNPRSTUVW';

function partitionTable(machine: Machine, classes: number[][], names: Notation[], name: Notation): Block {
  const classOf = classNumbers(classes);
  const caption = messages.partition({ name });
  if (fitsLetterTable(machine)) {
    const states = classes.flat();
    const heads = classes.flatMap((members, at) =>
      members.map((_, place) => ({ title: place ? '' : names[at]!, divider: !place })),
    );
    const named = { cells: ['', ...states.map((state) => stateNotation(machine, state))], strong: true };
    const rows = [named, ...letterRows(machine, states, ({ to }) => names[classOf[to!]!]!)];
    return { kind: 'table', caption, columns: [{ title: '' }, ...heads], rows };
  }
  const byState = transitionsByState(machine);
  const rows = classes.flatMap((members, at) =>
    members.flatMap((state, member) =>
      byState[state]!.map(({ when, to, output }, place) => ({
        cells: [
          member || place ? '' : names[at]!,
          place ? '' : stateNotation(machine, state),
          to === null ? DASH : names[classOf[to]!]!,
          conditionNotation(machine.input, when),
          outputNotation(output ? machine.output : machine.mark, output || machine.states[state]!.mark),
        ],
        divider: at > 0 && !member && !place,
      })),
    ),
  );
  return tableBlock(
    caption,
    [messages.class(), messages.from(), messages.nextClass(), messages.input(), messages.output()],
    rows,
  );
}

function partitionBlocks(machine: Machine, moves: Move[][], bdd: Bdd): Block[] {
  const partitions = partitionsOf(machine, moves, bdd);
  const nameOf = (round: number) => symbol(`π${round + (machine.mark.bits.length ? 0 : 1)}`);
  return [
    say(messages.partitionRule()),
    ...partitions.flatMap((classes, round) => {
      const names = classes.map((_, at) => symbol(`${CLASS_LETTERS[round % CLASS_LETTERS.length]}${at + 1}`));
      return [
        display(equation(nameOf(round), setNotation(names))),
        display(
          commaList(classes.map((members, at) => equation(names[at]!, statesNotation(machine, members)))),
        ),
        partitionTable(machine, classes, names, nameOf(round)),
      ];
    }),
    say(messages.lastPartition({ name: nameOf(partitions.length - 1) })),
  ];
}

function compatibleBlocks(
  machine: Machine,
  moves: Move[][],
  bdd: Bdd,
  { classes, machine: minimal }: Minimization,
): Block[] {
  const states = [...machine.states.keys()];
  const name = (state: number) => stateNotation(machine, state);
  const pairs = pairsOf(machine, moves, bdd);
  const rows = states.slice(1).map((later) => {
    const cells = pairs
      .filter((pair) => pair.states[1] === later)
      .map(({ implied = [], compatible }) => {
        const list = joined(
          implied.map((pair) => row(pair.map(name))),
          text(', '),
        );
        return compatible ? (implied.length ? list : '∼') : row([text(implied.length ? '× ' : '×'), list]);
      });
    return { cells: [name(later), ...states.slice(1).map((_, at) => cells[at] ?? '')] };
  });
  const maximal = maximalCompatibles(partnersOf(states.length, pairs), MAX_COMPATIBLES);
  const listOf = (sets: number[][]) =>
    sets.length ? commaList(sets.map((members) => statesNotation(machine, members))) : DASH;
  const cover = classes.map((members, place) => {
    const implied = [...successorsOf(members, moves, bdd).keys()]
      .map(membersOf)
      .filter(({ length }) => length > 1);
    return { cells: [stateNotation(minimal, place), statesNotation(machine, members), listOf(implied)] };
  });
  return [
    say(messages.pairsRule()),
    ...(rows.length && states.length <= MAX_PAIR_STATES
      ? [tableBlock(messages.pairs(), ['', ...states.slice(0, -1).map(name)], rows)]
      : []),
    ...(maximal ? [say(messages.maximal({ classes: listOf(maximal) }))] : []),
    say(messages.coverRule()),
    tableBlock(messages.cover(), [messages.newState(), messages.class(), messages.implied()], cover),
  ];
}

/** Partition by partition for a whole automaton, and by compatibles for a partial one. */
export function deriveMinimization(given: Machine, result: Minimization): Section {
  const reachable = reachableStates(given);
  const places = new Map(reachable.map((state, place) => [state, place]));
  const lost = [...given.states.keys()].filter((state) => !places.has(state));
  const blocks: Block[] = [];
  if (lost.length && lost.length <= MAX_STATES_SHOWN)
    blocks.push(say(messages.unreachable({ states: statesNotation(given, lost) })));

  if (reachable.length > MAX_STATES_SHOWN) blocks.push(say(messages.manyStates({ most: MAX_STATES_SHOWN })));
  else {
    const machine = restricted(given, reachable);
    const bdd = new Bdd(machine.input.bits.length);
    const moves = movesOf(machine, bdd);
    const classes = result.classes.map((members) => members.map((state) => places.get(state)!));
    const isWhole = leavesNothingOpen(machine, moves);
    blocks.push(
      ...(isWhole
        ? partitionBlocks(machine, moves, bdd)
        : compatibleBlocks(machine, moves, bdd, { ...result, classes })),
    );
  }
  const figures = {
    before: given.states.length,
    after: result.machine.states.length,
    proven: String(result.proven),
  };
  if (figures.after === figures.before) blocks.push(say(messages.alreadyMinimal(figures), 'result'));
  else blocks.push(...machineBlocks(result.machine), say(messages.minimal(figures), 'result'));
  return { id: 'minimization', title: messages.minimization(), blocks };
}
