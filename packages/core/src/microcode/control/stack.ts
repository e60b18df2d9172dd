import { STACK_DEPTH } from '../program.ts';
import { bitwise, constant, net, not, select, type Expression } from '../rtl/expression.ts';
import { OWN, type Module } from '../rtl/module.ts';

export const stackTop = (width: number): Expression => net(`${OWN}stack1`, width);

/** Return addresses in a register that shifts both ways. */
export function addStack(
  module: Module,
  back: Expression,
  push: Expression,
  pop: Expression,
  enable: Expression,
): void {
  const cell = (depth: number) =>
    depth === 0
      ? back
      : depth > STACK_DEPTH
        ? constant(0, back.width)
        : net(`${OWN}stack${depth}`, back.width);
  const moves = module.drive(`${OWN}moves`, bitwise('and', enable, bitwise('or', push, pop)));
  for (let depth = 1; depth <= STACK_DEPTH; depth++)
    module.store(`${OWN}stack${depth}`, select(not(push), [cell(depth - 1), cell(depth + 1)]), moves);
}
