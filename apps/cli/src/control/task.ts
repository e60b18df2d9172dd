import type { Machine } from '@sintez/core/automata';
import { validateTarget } from '@sintez/core/circuit';
import { InputError, refuse, type Locale } from '@sintez/core/derivation';
import { ENCODINGS, readCodes } from '@sintez/core/encoding';
import { checkChart } from '@sintez/core/gsa';
import { SAVINGS } from '@sintez/core/structure';
import { automatonOf, CONTROL_METHODS, type ControlOptions, type ControlSubject } from '@sintez/coursework';
import type { Control } from '../designs/design.ts';
import { inSource } from '../files.ts';
import { messages } from '../messages.ts';
import { oneOf } from '../options.ts';
import { describe, DesignError } from '../terminal/diagnostics.ts';
import type { ControlFlags } from './flags.ts';
import { withShifts } from './shifts.ts';

export interface Task {
  subject: ControlSubject;
  options: ControlOptions;
  /** Marked or converted as the flags ask, with no states merged. */
  automaton(): Machine;
}

function optionsOf(flags: ControlFlags): ControlOptions {
  const { model, waiting, remedy, minimize, flipFlop, outputsByFrequency, codes, savings } = flags;
  const { basis, singlePhase, fanIn, fanOut, goal } = flags;
  const target = basis && { basis, singlePhase, fanIn, fanOut, goal };
  if (target) validateTarget(target);
  const encoding = flags.encoding === undefined ? undefined : oneOf('--encoding', ENCODINGS)(flags.encoding);
  if (codes !== undefined && encoding && encoding !== 'given')
    refuse(messages.conflict({ flag: '--codes', other: `--encoding ${encoding}` }));
  return {
    ...{ model, waiting, remedy, minimize, flipFlop, outputsByFrequency, encoding, target },
    codes:
      codes === undefined ? undefined : inSource({ name: '--codes', text: codes }, () => readCodes(codes)),
    method: flags.method === undefined ? undefined : oneOf('--method', CONTROL_METHODS)(flags.method),
    savings: savings
      ?.map(oneOf('--savings', ['none', ...SAVINGS] as const))
      .filter((saving) => saving !== 'none'),
  };
}

/** What the flags ask of a design. A GSA with errors is refused, and its warnings are printed: Mealy's only if it `isMarked`. */
export function taskOf(
  { subject: given, source }: Control,
  flags: ControlFlags,
  locale: Locale,
  isMarked = true,
): Task {
  const options = optionsOf(flags);
  const subject = 'chart' in given ? { chart: withShifts([given.chart], flags.shifts)[0]! } : given;
  if ('chart' in subject) {
    const diagnostics = checkChart(subject.chart, {
      model: options.model ?? (isMarked ? 'mealy' : 'moore'),
      remedy: options.remedy,
    });
    const [error, ...more] = diagnostics.filter(({ severity }) => severity === 'error');
    if (error) throw new DesignError(new InputError(error, ...more), source);
    process.stderr.write(describe(diagnostics, locale, source));
  }
  const automaton = () => inSource(source, () => automatonOf(subject, { ...options, minimize: false }));
  return { subject, options, automaton };
}
