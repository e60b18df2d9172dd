import { refuse } from '../derivation/diagnostic.ts';
import { lookalikeKey } from '../formats/function-text/spellings.ts';
import { excerpt } from '../formats/text.ts';
import { Interpreter, type Fault } from './interpreter.ts';
import { messages } from './messages.ts';
import type { Program } from './program.ts';
import { readsOf } from './rtl/expression.ts';
import { readPredicate } from './text/read.ts';
import { variablesBy } from './text/variables.ts';

export const DEFAULT_TICKS = 100_000;
export const MAX_TICKS = 10_000_000;

export type Outcome = 'stopped' | 'reached' | 'breakpoint' | 'waiting' | 'limit' | Fault;

export interface RunOptions {
  /** By name. They hold for the whole run. `rI` is 1 unless it is given, and the others 0. */
  inputs?: Readonly<Record<string, number>>;
  /** A predicate that ends the run when it comes to hold. By default `rO`, if the program has it. Blank for none. */
  until?: string;
  limit?: number;
}

export interface Run {
  outcome: Outcome;
  ticks: number;
  /** Of those, the ones that ran a microblock. */
  microblocks: number;
}

const isBit = ({ variables }: Program, wanted: string) => variablesBy(variables).get(wanted)?.width === 1;

/** The text's devices take operands while `rI` is 1, and raise `rO` when the result is ready. */
export const usualUntil = (program: Program): string => (isBit(program, 'rO') ? 'rO' : '');

/** A value for every input, by its declared name. */
export function inputsFor(program: Program, given: RunOptions['inputs'] = {}): Map<string, number> {
  const inputs = variablesBy(program.variables.filter(({ role }) => role === 'input'));
  const values = new Map([...inputs].map(([key, { name }]) => [name, Number(key === 'rI')]));
  for (const [typed, value] of Object.entries(given)) {
    const { name, width } =
      inputs.get(lookalikeKey(typed)) ??
      refuse(messages.notInput({ name: excerpt(typed), inputs: [...values.keys()].join(', ') || '–' }));
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** width)
      refuse(messages.inputRange({ name, most: `${2 ** width - 1}` }));
    values.set(name, value);
  }
  return values;
}

/** Goes on from where the interpreter is, for at least one tick. `before` is called ahead of each. */
export function resume(
  machine: Interpreter,
  options: RunOptions & { breakpoints?: ReadonlySet<number>; before?: () => void } = {},
): Run {
  const { program } = machine;
  const { until = usualUntil(program), limit = DEFAULT_TICKS, breakpoints, before } = options;
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_TICKS) refuse(messages.limit({ most: MAX_TICKS }));
  for (const [name, value] of inputsFor(program, options.inputs)) machine.set(name, value);
  const predicate = until.trim() ? readPredicate(program, until) : undefined;
  const isWire = ({ name }: { name: string }) =>
    program.variables.some((own) => own.name === name && /wire|strobe/.test(own.role));
  const holds = predicate ? machine.watcher(predicate, readsOf(predicate).some(isWire)) : () => false;

  const start = machine.ticks;
  let [microblocks, idle, held] = [0, 0, start > 0 && holds()];
  const ended = (outcome: Outcome) => ({ outcome, ticks: machine.ticks - start, microblocks });
  while (machine.ticks - start < limit) {
    const { block } = machine;
    const { kind } = program.blocks[block]!;
    if (kind === 'stop') return ended('stopped');
    before?.();
    const depth = machine.stack.length;
    const fault = machine.step();
    if (fault) return ended(fault);
    if (kind === 'block') microblocks++;
    const now = holds();
    if (now && !held) return ended('reached');
    held = now;
    if (breakpoints?.has(machine.block)) return ended('breakpoint');
    // Empty ticks change nothing, so more of them in a row than there are blocks go round for ever.
    idle =
      kind === 'block' || depth !== machine.stack.length ? 0 : machine.block === block ? Infinity : idle + 1;
    if (idle > program.blocks.length) return ended('waiting');
  }
  return ended(program.blocks[machine.block]!.kind === 'stop' ? 'stopped' : 'limit');
}

export interface Trace extends Run {
  /** Of each variable at the end. */
  values: (number | null)[];
  /** The first ticks: the block, and each variable during it. */
  trace: { block: number; values: (number | null)[] }[];
}

/** Runs a program from its reset, and keeps the first `kept` ticks. */
export function runProgram(program: Program, options: RunOptions = {}, kept = 0): Trace {
  const machine = new Interpreter(program);
  const trace: Trace['trace'] = [];
  const before = () =>
    void (trace.length < kept && trace.push({ block: machine.block, values: machine.look() }));
  return { ...resume(machine, { ...options, ...(kept > 0 && { before }) }), values: machine.look(), trace };
}
