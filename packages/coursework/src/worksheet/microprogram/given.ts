import { refuse } from '@sintez/core/derivation';
import {
  buildUnit,
  readProgram,
  runProgram,
  type OperationalUnit,
  type Program,
  type Trace,
} from '@sintez/core/microcode';
import type { Random } from '@sintez/core/search';
import type { Task } from '../task.ts';
import { messages } from './messages.ts';

const LIMITS = { blocks: 16, conditions: 5, signals: 24, lines: 100 };
const MOST_TICKS = 40;
const TRIED_RUNS = 32;

export interface Given {
  program: Program;
  unit: OperationalUnit;
  /** Of the microblock in each row of the control table. The row of the empty microcommand comes after them. */
  names: string[];
}

/** It refuses a program that is too large to work by hand. */
export function givenBy(source: string): Given {
  const program = readProgram(source);
  const { blocks, conditions } = program;
  const ticks = blocks.filter(({ kind }) => kind !== 'stop').length;
  if (
    ticks > LIMITS.blocks ||
    conditions.length > LIMITS.conditions ||
    source.split('\n').length > LIMITS.lines
  )
    refuse(messages.size(LIMITS));
  const unit = buildUnit(program);
  if (!unit.signals.length || unit.signals.length > LIMITS.signals) refuse(messages.size(LIMITS));
  return { program, unit, names: unit.rows.map((block) => blocks[block]!.name) };
}

export function givenIn({ subject }: Task): Given {
  if (subject.kind !== 'microprogram') throw new Error('the task is not about a microprogram');
  return givenBy(subject.source);
}

export type Inputs = Record<string, number>;

export const runOn = (program: Program, inputs: Inputs): Trace =>
  runProgram(program, { inputs, limit: MOST_TICKS }, MOST_TICKS);

/** Inputs on which the program ends soon, and passes as many of its microblocks as can be found. */
export function inputsToAsk(program: Program, random: Random): Inputs | undefined {
  const runs = Array.from({ length: TRIED_RUNS }, (_, round) => {
    // Small operands make the short runs of a loop that counts them down.
    const bits = round % 2 ? 4 : 8;
    const inputs = Object.fromEntries(
      program.variables
        .filter(({ role }) => role === 'input')
        .map(({ name, width }) => [name, random.below(2 ** Math.min(width, bits))]),
    );
    const { outcome, trace } = runOn(program, inputs);
    const ends = outcome === 'stopped' || outcome === 'reached';
    return ends ? { inputs, passed: new Set(trace.map(({ block }) => block)).size } : [];
  });
  return runs.flat().sort((a, b) => b.passed - a.passed)[0]?.inputs;
}

export const inputsText = (inputs: Inputs): string =>
  Object.entries(inputs)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ') || 'none';

/** By name: the registers at the end of a run. */
export const registersAfter = ({ variables }: Program, { values }: Trace): [string, number][] =>
  variables.flatMap(({ name, role }, at) => (role === 'memory' ? [[name, values[at]!]] : []));
