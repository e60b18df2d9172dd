import { NEXT } from './control/schemes.ts';
import type { Device } from './device.ts';
import { bitsFor, type Expression } from './rtl/expression.ts';
import { OWN } from './rtl/module.ts';
import { COMMAND, conditionNet } from './unit/unit.ts';

/** In gate delays. An adder ripples, at two a bit. */
export const DELAYS = { register: 2, rom: 6, multiplexer: 2, adderBit: 2, gate: 1 };

function delayOf({ op, operands }: Expression): number {
  if (op === 'rom') return DELAYS.rom;
  if (op === 'select') return DELAYS.multiplexer;
  if (op === 'add')
    return operands[1]!.op === 'constant'
      ? 2 + bitsFor(operands[0]!.width)
      : DELAYS.adderBit * operands[0]!.width;
  return /constant|net|slice|concat/.test(op) ? 0 : DELAYS.gate;
}

/** The longest path from a register or an input to a register, in gate delays. */
export function clockPeriod({ unit, sequencer, choice }: Device): number {
  const nets = new Map([...unit.module.nets, ...sequencer.nets]);
  if (choice.scheme === 'predictive') {
    // A prompt condition only confirms the guess: it reaches the gate of the clock, and never the ROM's address.
    const steady = unit.conditions.flatMap(({ isPrompt }, at) =>
      isPrompt ? [] : nets.get(conditionNet(at))!,
    );
    const wait = (operands: readonly Expression[]): Expression => ({ op: 'select', width: 1, operands });
    nets.set(`${OWN}q`, wait([wait(steady)]));
  }
  const known = new Map<Expression, number>();
  function arrival(expression: Expression): number {
    const own = expression.op === 'net' ? nets.get(expression.name) : expression;
    if (!own) return 0;
    if (!known.has(own))
      known.set(
        own,
        own.op === 'net'
          ? arrival(own)
          : own.operands.reduce((most, operand) => Math.max(most, arrival(operand)), 0) + delayOf(own),
      );
    return known.get(own)!;
  }
  const ends = [...unit.module.registers, ...sequencer.registers].flatMap(({ next, enable }) => [
    next,
    enable,
  ]);
  return (
    DELAYS.register +
    [...ends, ...[NEXT, COMMAND].flatMap((name) => nets.get(name) ?? [])].reduce(
      (most, end) => Math.max(most, arrival(end)),
      0,
    )
  );
}
