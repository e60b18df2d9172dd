import type { Exit, Program } from '../program.ts';
import {
  bitsFor,
  concat,
  constant,
  HIGH,
  LOW,
  net,
  select,
  slice,
  type Expression,
} from '../rtl/expression.ts';
import { Module, OWN } from '../rtl/module.ts';
import { COMMAND, commandOf, conditionNet, ENABLE, type OperationalUnit } from '../unit/unit.ts';
import { NEXT, type ControlUnit } from './schemes.ts';
import { addStack, stackTop } from './stack.ts';

export const commandConstant = (command: string): Expression =>
  constant(BigInt(`0b0${command.replaceAll('x', '0')}`), command.length);

/** A Moore automaton with a state for each tick. It takes a branch of any width at once. */
export function hardwired({ blocks }: Program, unit: OperationalUnit): ControlUnit {
  const sequencer = new Module();
  const width = Math.max(1, bitsFor(blocks.length));
  const state = net(`${OWN}state`, width);
  const hasCalls = (exit: Exit) => exit.kind === 'call' || exit.kind === 'return';
  const condition = (number: number) => net(conditionNet(number), 1);
  const leaves = new Set(blocks.map(({ exit }) => exit));
  for (const exit of leaves) if (exit.kind === 'test') leaves.add(exit.zero).add(exit.one);
  const hasStack = [...leaves].some(hasCalls);

  const known = new Map<Exit, Expression>();
  /** With a stack: push, pop and the state to return to, above the next state. */
  function moveOf(exit: Exit): Expression {
    if (exit.kind === 'test') {
      if (!known.has(exit)) {
        const value = select(condition(exit.condition), [moveOf(exit.zero), moveOf(exit.one)]);
        known.set(exit, sequencer.drive(`${OWN}branch${known.size + 1}`, value));
      }
      return known.get(exit)!;
    }
    const code = (block: number) => constant(block, width);
    const to =
      exit.kind === 'return'
        ? stackTop(width)
        : exit.kind === 'table'
          ? select(concat(exit.conditions.map(condition)), exit.targets.map(code))
          : code(exit.to);
    const stack = [
      exit.kind === 'call' ? HIGH : LOW,
      exit.kind === 'return' ? HIGH : LOW,
      code(exit.kind === 'call' ? exit.back : 0),
    ];
    return concat([...(hasStack ? stack : []), to]);
  }

  const move = sequencer.drive(
    `${OWN}move`,
    select(
      state,
      blocks.map(({ exit }) => moveOf(exit)),
    ),
  );
  sequencer.store(`${OWN}state`, sequencer.drive(NEXT, slice(move, 0, width)), HIGH);
  if (hasStack)
    addStack(sequencer, slice(move, width, width), slice(move, 2 * width + 1), slice(move, 2 * width), HIGH);
  sequencer.drive(
    COMMAND,
    select(
      state,
      blocks.map((_, block) => commandConstant(commandOf(unit, block))),
    ),
  );
  sequencer.drive(ENABLE, HIGH);
  const slots = blocks.map(({ name, kind }, block) => ({
    name,
    block: kind === 'block' ? block : undefined,
    jump: { kind: 'return' as const },
  }));
  return { sequencer, roms: [], steps: [], slots, tests: [], isRegistered: false };
}
