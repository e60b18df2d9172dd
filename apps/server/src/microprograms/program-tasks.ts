import { refuse, type Locale } from '@sintez/core/derivation';
import type { Chart } from '@sintez/core/gsa';
import {
  chartOfProgram,
  conditionsUnder,
  deriveRun,
  programOfChart,
  readProgram,
  runProgram,
  successorsOf,
  type Run,
  type RunOptions,
} from '@sintez/core/microcode';
import { writeVcd } from '@sintez/core/waveforms';
import { gsaSnapshot } from '@sintez/documents';
import { layOutChart } from '@sintez/render';
import { validChart } from '../control/subject.ts';
import { upperCase } from '../graphql/enums.ts';
import { microprogramMessages } from './messages.ts';

const MAX_TRACED = 1000;

/** Each task reads the text anew, which is quick, so that only text and results pass between threads. */
export interface Source {
  source: string;
}

interface TracedRun extends Source {
  run: RunOptions;
  traced: number;
}

export function figuresOfRun({ outcome, ticks, microblocks }: Run) {
  if (outcome === 'breakpoint') throw new Error('the API sets no breakpoints');
  return { outcome: upperCase(outcome), ticks, microblocks };
}

function outline({ source }: Source) {
  const { variables, blocks, conditions } = readProgram(source);
  return {
    variables: variables.map((variable) => ({ ...variable, role: upperCase(variable.role) })),
    blocks: blocks.map(({ name, kind, assignments, exit, place }) => ({
      name,
      kind: upperCase(kind),
      assignments: assignments.map(({ text }) => text),
      conditions: conditionsUnder(exit).map((at) => conditions[at]!.text),
      successors: [...new Set(successorsOf(exit))],
      place,
    })),
  };
}

function traceOf({ source, run, traced }: TracedRun) {
  if (traced < 0 || traced > MAX_TRACED) refuse(microprogramMessages.traced({ most: MAX_TRACED }));
  const program = readProgram(source);
  return [program, runProgram(program, run, traced)] as const;
}

function run(given: TracedRun) {
  const [{ variables, blocks }, result] = traceOf(given);
  const signals = variables.map(({ name, width }, at) => ({
    name,
    width,
    values: result.trace.map(({ values }) => values[at] ?? null),
  }));
  return {
    ...figuresOfRun(result),
    values: variables.map(({ name }, at) => ({ name, value: result.values[at] ?? null })),
    trace: result.trace.map(({ block, values }) => ({ block: blocks[block]!.name, values })),
    vcd: writeVcd(
      { kind: 'waveform', caption: microprogramMessages.run(), signals },
      { module: 'microprogram' },
    ),
  };
}

export type ProgramRun = TracedRun & ReturnType<typeof run>;

export const programTasks = {
  programOutline: outline,
  runProgram: run,
  deriveProgramRun: (given: TracedRun) => ({ sections: deriveRun(...traceOf(given)) }),
  programChart: ({ source }: Source) => gsaSnapshot(layOutChart(chartOfProgram(readProgram(source)).chart)),
  blockText: ({ chart, locale }: { chart: Chart; locale: Locale }) =>
    programOfChart(validChart(chart), locale),
};
