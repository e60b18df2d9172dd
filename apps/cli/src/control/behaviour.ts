import {
  compareMachines,
  deriveEquivalence,
  deriveReaction,
  readWord,
  runWord,
  type Channel,
} from '@sintez/core/automata';
import { refuse, type Locale, type Section } from '@sintez/core/derivation';
import { compareCharts, deriveChartEquivalence } from '@sintez/core/gsa';
import type { Control } from '../designs/design.ts';
import { emit, inSource, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { blocksText } from '../terminal/derivation.ts';
import { paragraphs } from '../terminal/layout.ts';
import type { ControlFlags } from './flags.ts';
import { controlMessages } from './messages.ts';
import { withShifts } from './shifts.ts';
import { taskOf } from './task.ts';

type Flags = ControlFlags & OutputOptions<string>;

const spelt = ({ letters }: Channel, value: string) =>
  letters?.find(({ code }) => code === value)?.name ?? value;

export function simulateControl(control: Control, flags: Flags & { word?: string }, locale: Locale) {
  const text = flags.word ?? refuse(controlMessages.noWord());
  const machine = taskOf(control, flags, locale).automaton();
  const { input, output, mark, states } = machine;
  const word = inSource({ name: '--word', text }, () => readWord(input, text));
  if (!flags.to)
    return emit(paragraphs(blocksText(deriveReaction(machine, word).blocks, locale)), flags.output);
  const ticks = runWord(machine, word).map((tick) => {
    const entered = tick.to === null ? undefined : states[tick.to];
    return {
      from: states[tick.from]!.name,
      input: spelt(input, tick.vector),
      to: entered?.name ?? null,
      output: output.bits.length ? spelt(output, tick.output) : undefined,
      mark: entered && mark.bits.length ? spelt(mark, entered.mark) : undefined,
    };
  });
  return emit(jsonText({ inputs: input.bits, outputs: output.bits, marks: mark.bits, ticks }), flags.output);
}

interface Verdict {
  result: { verdict: string } & Record<string, unknown>;
  section(): Section;
}

/** Two GSAs are compared as algorithms. Beside an automaton, a GSA stands for the automaton of its marks. */
function verdictOf(first: Control, second: Control, flags: Flags, locale: Locale): Verdict {
  if ('chart' in first.subject && 'chart' in second.subject) {
    for (const control of [first, second]) taskOf(control, {}, locale);
    const [a, b] = withShifts([first.subject.chart, second.subject.chart], flags.shifts);
    const { equivalent, ...difference } = compareCharts(a!, b!);
    const result = { verdict: equivalent ? 'equal' : 'different', ...difference };
    return { result, section: () => deriveChartEquivalence(a!, b!) };
  }
  const [a, b] = [first, second].map((own) =>
    taskOf(own, own.kind === 'chart' ? flags : {}, locale).automaton(),
  );
  const comparison = compareMachines(a!, b!);
  const { machines, word, verdict, ...covers } = comparison;
  const result = { verdict, word: word?.map((vector) => spelt(machines[0].input, vector)), ...covers };
  return { result, section: () => deriveEquivalence(comparison) };
}

export function compareBehaviours(first: Control, second: Control, flags: Flags, locale: Locale) {
  const { result, section } = verdictOf(first, second, flags, locale);
  if (result.verdict !== 'equal') process.exitCode = 1;
  return emit(flags.to ? jsonText(result) : paragraphs(blocksText(section().blocks, locale)), flags.output);
}
