import { say, type Block, type Section } from '../../derivation/blocks.ts';
import type { Message } from '../../derivation/message.ts';
import { text } from '../../derivation/notation.ts';
import { toMealy, toMoore } from '../convert.ts';
import type { MachineEquivalence } from '../equivalence.ts';
import type { Machine, Model } from '../machine.ts';
import { conditionNotation, outputNotation, stateNotation } from '../notation.ts';
import { runWord, writeWord } from '../run.ts';
import { messages } from './messages.ts';
import { machineBlocks, markedState, tableBlock } from './tables.ts';

function reactionBlocks(
  machine: Machine,
  word: readonly string[],
  caption: Message = messages.reaction(),
): Block[] {
  const { input, output } = machine;
  const ticks = runWord(machine, word);
  const rows = ticks.map((tick, place) => ({
    cells: [
      `${place + 1}`,
      stateNotation(machine, tick.from),
      input.letters ? conditionNotation(input, tick.vector) : tick.vector,
      markedState(machine, tick.to),
      ...(tick.output ? [outputNotation(output, tick.output)] : []),
    ],
  }));
  const titles = [messages.tick(), messages.state(), messages.input(), messages.to()];
  return [
    tableBlock(caption, output.bits.length ? [...titles, messages.output()] : titles, rows),
    ...(ticks.length < word.length ? [say(messages.undefinedAfter({ tick: ticks.length }), 'warning')] : []),
  ];
}

export const deriveReaction = (machine: Machine, word: readonly string[]): Section => ({
  id: 'reaction',
  title: messages.reaction(),
  blocks: reactionBlocks(machine, word),
});

export function deriveConversion(given: Machine, model: Model): Section {
  if (model === 'mealy')
    return {
      id: 'to-mealy',
      title: messages.toMealy(),
      blocks: [say(messages.toMealyRule()), ...machineBlocks(toMealy(given))],
    };
  const { machine, origins } = toMoore(given);
  const rows = origins.map(({ state, output }, place) => ({
    cells: [stateNotation(machine, place), stateNotation(given, state), outputNotation(machine.mark, output)],
  }));
  const split = tableBlock(
    messages.splitStates(),
    [messages.newState(), messages.from(), messages.output()],
    rows,
  );
  return {
    id: 'to-moore',
    title: messages.toMoore(),
    blocks: [say(messages.toMooreRule()), split, ...machineBlocks(machine)],
  };
}

/** The verdict comes first. */
export function deriveEquivalence({ verdict, word, machines, ...covers }: MachineEquivalence): Section {
  const section = (...blocks: Block[]) => ({ id: 'equivalence', title: messages.equivalence(), blocks });
  if (!word)
    return section(
      verdict === 'equal' ? say(messages.equal(), 'result') : say(messages.undecided(), 'warning'),
    );
  if (!word.length) return section(say(messages.differentMarks(), 'warning'));
  const which = covers.firstCoversSecond ? 'first' : covers.secondCoversFirst && 'second';
  return section(
    say(messages.different({ word: text(writeWord(machines[0].input, word)) }), 'warning'),
    ...(which ? [say(messages.covers({ which }))] : []),
    ...machines.flatMap((machine, side) =>
      reactionBlocks(machine, word, messages.reactionOf({ which: side ? 'second' : 'first' })),
    ),
  );
}
