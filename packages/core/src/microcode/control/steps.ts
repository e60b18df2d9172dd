import { refuse } from '../../derivation/diagnostic.ts';
import { messages } from '../messages.ts';
import { conditionsUnder, type Exit, type Program } from '../program.ts';
import { overlap } from '../rtl/expression.ts';
import type { OperationalUnit } from '../unit/unit.ts';

const MAX_STEPS = 8192;

/** A `flagged` test reads the flip-flop that took the condition in the tick of the last microblock. */
export interface Test {
  condition: number;
  flagged: boolean;
}

/** Steps go by number. */
export type Jump =
  | { kind: 'go'; to: number }
  | { kind: 'test'; test: Test; zero: number; one: number }
  | { kind: 'call'; to: number; back: number }
  | { kind: 'return' }
  | { kind: 'table'; tests: Test[]; targets: number[] };

/** What one microinstruction does. An empty step has no block. */
export interface Step {
  name: string;
  block?: number;
  jump: Jump;
}

/** Which jumps a microblock's own word may hold: any, none that tests a prompt condition, or none at all. */
type Timing = 'sequential' | 'pipelined' | 'separate';

export const testsOf = (jump: Jump): Test[] =>
  jump.kind === 'test' ? [jump.test] : jump.kind === 'table' ? jump.tests : [];

/**
 * The program with one two-way test in a step at most; the first step is the start. A test that is put off to an empty
 * step reads a flag if it would otherwise see other memory or other wires. Inputs are read as they are then.
 */
export function stepsOf({ blocks }: Program, unit: OperationalUnit, timing: Timing): Step[] {
  const steps: Step[] = [];
  const pending: (() => Jump)[] = [];
  const known = new Map<object, Map<string, number>>();
  const tested = new Map<Exit, number[]>();
  let empties = 0;

  function stepFor(owner: object, key: string, block: number | undefined, jump: () => Jump): number {
    const own = known.get(owner) ?? known.set(owner, new Map()).get(owner)!;
    if (!own.has(key)) {
      if (steps.length === MAX_STEPS) refuse(messages.manySteps({ most: MAX_STEPS }));
      own.set(key, steps.length);
      steps.push({
        name: block === undefined ? `d${++empties}` : blocks[block]!.name,
        block,
        jump: { kind: 'return' },
      });
      pending.push(jump);
    }
    return own.get(key)!;
  }

  /** `flags` are the conditions that have changed since the microblock; `isLate` tells whether this step is after it. */
  function jumpOf(exit: Exit, flags: readonly number[], isLate: boolean): Jump {
    const testOf = (condition: number) => ({ condition, flagged: isLate && flags.includes(condition) });
    switch (exit.kind) {
      case 'go':
        return { kind: 'go', to: tickAt(exit.to) };
      case 'test':
        return {
          kind: 'test',
          test: testOf(exit.condition),
          zero: later(exit.zero, flags),
          one: later(exit.one, flags),
        };
      case 'call':
        return { kind: 'call', to: tickAt(exit.to), back: tickAt(exit.back) };
      case 'return':
        return exit;
      case 'table':
        return { kind: 'table', tests: exit.conditions.map(testOf), targets: exit.targets.map(tickAt) };
    }
  }

  function conditionsOf(exit: Exit): number[] {
    if (!tested.has(exit)) tested.set(exit, conditionsUnder(exit));
    return tested.get(exit)!;
  }

  function later(exit: Exit, all: readonly number[]): number {
    if (exit.kind === 'go') return tickAt(exit.to);
    const flags = conditionsOf(exit).filter((condition) => all.includes(condition));
    return stepFor(exit, `${flags}`, undefined, () => jumpOf(exit, flags, true));
  }

  function tickAt(block: number): number {
    const { kind, exit, assignments } = blocks[block]!;
    if (kind !== 'block')
      return exit.kind === 'go'
        ? stepFor(blocks[block]!, '', undefined, () => jumpOf(exit, [], true))
        : later(exit, []);
    return stepFor(blocks[block]!, '', block, () => {
      const stored = assignments.flatMap(({ targets }) => targets.filter(({ stores }) => stores));
      const flags = conditionsOf(exit).filter((condition) => {
        const { isPrompt, memory } = unit.conditions[condition]!;
        return isPrompt || memory.some((bits) => stored.some((target) => overlap(bits, target)));
      });
      const first = exit.kind === 'test' ? [exit.condition] : exit.kind === 'table' ? exit.conditions : [];
      const isPutOff =
        timing === 'separate' ||
        (timing === 'pipelined' && first.some((own) => unit.conditions[own]!.isPrompt));
      return isPutOff ? { kind: 'go', to: later(exit, flags) } : jumpOf(exit, flags, false);
    });
  }

  tickAt(0);
  for (const [at, jump] of pending.entries()) steps[at]!.jump = jump();
  return steps;
}
