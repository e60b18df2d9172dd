import { flawsOf, transitionTable, type Machine } from '@sintez/core/automata';
import { say, type Locale, type Section } from '@sintez/core/derivation';
import { deriveAbstract } from '@sintez/coursework';
import type { Control } from '../designs/design.ts';
import { emit, inSource, jsonText } from '../files.ts';
import { messages } from '../messages.ts';
import type { OutputOptions } from '../options.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { paragraphs } from '../terminal/layout.ts';
import type { ControlFlags } from './flags.ts';
import { controlMessages } from './messages.ts';
import { taskOf } from './task.ts';

const MAX_FLAWS_SHOWN = 50;

function flawSection(machine: Machine): Section {
  const flaws = flawsOf(machine);
  const blocks = flaws.slice(0, MAX_FLAWS_SHOWN).map(({ diagnostic }) => say(diagnostic.message, 'warning'));
  if (flaws.length > blocks.length) blocks.push(say(messages.more({ count: flaws.length - blocks.length })));
  return {
    id: 'flaws',
    title: controlMessages.flaws(),
    blocks: flaws.length ? blocks : [say(controlMessages.noFlaws())],
  };
}

export function analyzeControl(control: Control, flags: ControlFlags & OutputOptions, locale: Locale) {
  const { subject, options, automaton } = taskOf(control, flags, locale);
  const { sections } = inSource(control.source, () =>
    deriveAbstract(subject, { ...options, minimize: false }),
  );
  if ('machine' in subject)
    sections.push(
      {
        id: 'reverse-table',
        title: controlMessages.transitions(),
        blocks: [transitionTable(automaton(), 'reverse')],
      },
      flawSection(subject.machine),
    );
  return emit(flags.to ? jsonText({ sections }) : paragraphs(sectionsText(sections, locale)), flags.output);
}
