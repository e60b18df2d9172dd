import { deriveMinimization, machineBlocks, minimizeMachine } from '@sintez/core/automata';
import { plainText, type Locale } from '@sintez/core/derivation';
import { deriveAbstract } from '@sintez/coursework';
import type { Control } from '../designs/design.ts';
import { emit, inSource, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { blocksText, sectionsText } from '../terminal/derivation.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { machineFile } from './convert.ts';
import type { ControlFlags, MachineFormat } from './flags.ts';
import { controlMessages } from './messages.ts';
import { taskOf } from './task.ts';

export function minimizeControl(
  control: Control,
  flags: ControlFlags & OutputOptions<MachineFormat>,
  locale: Locale,
) {
  const { to, steps, output } = flags;
  const { subject, options, automaton } = taskOf(control, flags, locale);
  const given = automaton();
  const result = inSource(control.source, () => minimizeMachine(given));
  const { machine, classes, proven } = result;
  const states = machine.states.map(({ name }, at) => ({
    name,
    merges: classes[at]!.map((state) => given.states[state]!.name),
  }));
  if (to === 'json')
    return emit(jsonText({ states, initial: states[machine.initial]!.name, proven }), output);
  if (to) return emit(machineFile(machine, to, control.name), output);
  const counts = { before: given.states.length, after: states.length, proven: String(proven) };
  const before = () => deriveAbstract(subject, { ...options, minimize: false }).sections;
  const body = steps
    ? sectionsText([...before(), deriveMinimization(given, result)], locale)
    : [
        states.map(({ name, merges }) => wrap(`${name} = {${merges.join(', ')}}`, '  ', '      ')).join('\n'),
        ...blocksText(
          machineBlocks(machine).filter(({ kind }) => kind !== 'graph'),
          locale,
        ),
      ];
  return emit(paragraphs([...body, wrap(plainText(controlMessages.minimal(counts), locale))]), output);
}
