import { plainText, refuse, type Locale, type Message } from '@sintez/core/derivation';
import {
  Interpreter,
  outcomeNames,
  resume,
  type Outcome,
  type Program,
  type Trace,
} from '@sintez/core/microcode';
import type { Microprogram } from '../designs/design.ts';
import { emit, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { describe } from '../terminal/diagnostics.ts';
import { grid, paragraphs, wrap } from '../terminal/layout.ts';
import type { ProgramFlags } from './flags.ts';
import { programMessages } from './messages.ts';
import { runOf } from './task.ts';

export interface RunFlags extends ProgramFlags, OutputOptions<'vcd'> {
  trace?: boolean;
  break?: string[];
}

const MAX_TRACED = 10_000;
const FAILURES: readonly Outcome[] = ['limit', 'overflow', 'underflow'];

function breakpointsOf({ blocks }: Program, names: readonly string[] = []): Set<number> {
  const all = blocks.flatMap(({ name, kind }) => (kind === 'stop' ? [] : name));
  const name = names.find((own) => !all.includes(own));
  if (name !== undefined)
    refuse(
      programMessages.noBlock({ name, names: all.slice(0, 30).join(', ') + (all.length > 30 ? ', …' : '') }),
    );
  return new Set([...blocks.keys()].filter((at) => names.includes(blocks[at]!.name)));
}

export async function runMicroprogram(design: Microprogram, flags: RunFlags, locale: Locale): Promise<void> {
  const { program } = design;
  const { variables, blocks } = program;
  const { to, output } = flags;
  const machine = new Interpreter(program);
  const trace: Trace['trace'] = [];
  const isTraced = flags.trace || to === 'vcd';
  const before = () =>
    void (trace.length < MAX_TRACED && trace.push({ block: machine.block, values: machine.look() }));
  const run = resume(machine, {
    ...runOf(design, flags),
    breakpoints: breakpointsOf(program, flags.break),
    ...(isTraced && { before }),
  });
  // A tick that the stack refused did not take place.
  trace.splice(run.ticks);
  const [values, block] = [machine.look(), blocks[machine.block]!.name];
  const summary = programMessages[run.outcome === 'stopped' ? 'ended' : 'ran']({
    outcome: outcomeNames[run.outcome](),
    ticks: run.ticks,
    block,
  });
  const warn = (message: Message) =>
    process.stderr.write(describe([{ severity: 'warning', message }], locale));
  if (isTraced && run.ticks > MAX_TRACED) warn(programMessages.cut({ most: MAX_TRACED }));
  if (FAILURES.includes(run.outcome)) process.exitCode = 1;
  if (process.exitCode && (to || output)) warn(summary);

  if (to === 'vcd') {
    const { writeVcd } = await import('@sintez/core/waveforms');
    const ticks = [...trace, ...(run.ticks > MAX_TRACED ? [] : [{ values }])];
    const signals = variables.map(({ name, width }, at) => ({
      name,
      width,
      values: ticks.map((own) => own.values[at] ?? null),
    }));
    return emit(writeVcd({ kind: 'waveform', caption: summary, signals }, { module: design.name }), output);
  }
  if (to) {
    const named = (own: typeof values) =>
      Object.fromEntries(variables.map(({ name }, at) => [name, own[at]]));
    const ticks = trace.map((own) => ({ block: blocks[own.block]!.name, values: named(own.values) }));
    return emit(
      jsonText({ ...run, block, values: named(values), ...(isTraced && { trace: ticks }) }),
      output,
    );
  }
  const title = (key: 'tick' | 'block' | 'variable' | 'value' | 'binary') => [
    plainText(programMessages[key](), locale),
  ];
  const traceTable = grid(
    [
      { title: title('tick') },
      { title: title('block'), left: true },
      ...variables.map(({ name }, at) => ({ title: [name], divider: !at })),
    ],
    trace.map((own, at) => ({
      cells: [`${at + 1}`, blocks[own.block]!.name, ...own.values.map((value) => `${value ?? '–'}`)],
    })),
  );
  const valueTable = grid(
    [
      { title: title('variable'), left: true },
      { title: title('value'), divider: true },
      { title: title('binary') },
    ],
    variables.map(({ name, width }, at) => ({
      cells: [name, `${values[at] ?? '–'}`, values[at]?.toString(2).padStart(width, '0') ?? ''],
    })),
  );
  const tables = [...(isTraced ? [traceTable] : []), ...(variables.length ? [valueTable] : [])];
  return emit(paragraphs([...tables, wrap(plainText(summary, locale))]), output);
}
