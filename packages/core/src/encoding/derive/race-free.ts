import { tableBlock } from '../../automata/derive/tables.ts';
import { transitionsByState, type Machine } from '../../automata/machine.ts';
import { stateNotation } from '../../automata/notation.ts';
import { say, type Block } from '../../derivation/blocks.ts';
import { bracketed, commaList, symbol } from '../../derivation/notation.ts';
import { intersect } from '../codes.ts';
import { raceFreeCoding, statesOfPair, type Decoupling } from '../race-free.ts';
import { messages as common } from './messages.ts';
import { messages } from './race-messages.ts';
import type { Working } from './working.ts';

const MAX_LISTED_PAIRS = 200;
const MAX_LISTED_BITS = 16;
const MAX_LISTED_STAGES = 8;

const bitName = (bit: number) => symbol(`τ${bit + 1}`);
const valueText = (value: number) => '0–1'[value + 1]!;

function pairBlock(machine: Machine, { pairs, bits, stages }: Decoupling): Block {
  if (pairs.length > MAX_LISTED_PAIRS) return say(messages.manyPairs({ count: pairs.length }));
  const ends = (states: number[]) =>
    bracketed(commaList(states.map((state) => stateNotation(machine, state))));
  const rows = pairs.map(statesOfPair).map((states, at) => ({
    cells: [
      commaList([ends(states.slice(0, 2)), ends(states.slice(2))]),
      bitName(bits[at]!),
      states.map((state) => valueText(stages[0]![bits[at]!]![state]!)).join(''),
    ],
  }));
  return tableBlock(messages.pairs(), [messages.pair(), messages.bit(), messages.values()], rows);
}

/** A bit keeps its number through the stages, so stage `n` starts at bit `n`. */
function stageBlocks(machine: Machine, { stages }: Decoupling, stage: number): Block[] {
  const digits = stages[stage]!;
  if (!digits.length || digits.length > MAX_LISTED_BITS) return [];
  const rows = machine.states.map((_, state) => ({
    cells: [stateNotation(machine, state), ...digits.map((digit) => valueText(digit[state]!))],
  }));
  const caption = stage ? messages.dropped({ bit: bitName(stage - 1) }) : messages.decoupled();
  return [tableBlock(caption, [common.state(), ...digits.map((_, bit) => bitName(stage + bit))], rows)];
}

function isUnstable(machine: Machine): boolean {
  const rows = transitionsByState(machine);
  return machine.transitions.some(
    ({ to, when }) =>
      to !== null && rows[to]!.some((next) => (next.to ?? to) !== to && intersect(when, next.when)),
  );
}

export function raceFreeWorking(machine: Machine): Working {
  const found = raceFreeCoding(machine);
  const { pairs, stages, codes } = found;
  const later = [...stages.keys()].slice(stages.length > MAX_LISTED_STAGES ? -1 : 1);
  const lengths = stages.map(({ length }) => length).join(' → ');
  const blocks = [
    say(messages.idea()),
    ...(pairs.length ? [pairBlock(machine, found)] : []),
    ...stageBlocks(machine, found, 0),
    ...(later.length ? [say(messages.shortening({ lengths }))] : []),
    ...later.flatMap((stage) => stageBlocks(machine, found, stage)),
    ...(stages.at(-1)!.some((digit) => digit.includes(0)) ? [say(messages.completed())] : []),
  ];
  return { codes, blocks, remarks: isUnstable(machine) ? [say(messages.unstable(), 'warning')] : [] };
}
