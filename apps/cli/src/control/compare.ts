import type { Locale, Report, TitlePage } from '@sintez/core/derivation';
import {
  assembleControlReport,
  compareControls,
  deriveControlComparison,
  designControl,
} from '@sintez/coursework';
import type { Control } from '../designs/design.ts';
import { emit, inSource, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { paragraphs } from '../terminal/layout.ts';
import type { ControlFlags } from './flags.ts';
import { taskOf } from './task.ts';

export function compareControl(
  control: Control,
  flags: ControlFlags & OutputOptions<string>,
  locale: Locale,
) {
  const { effort, seed, steps, to, output } = flags;
  const { subject, options } = taskOf(control, flags, locale);
  const comparison = inSource(control.source, () => compareControls(subject, options, { effort, seed }));
  if (to) return emit(jsonText(comparison), output);
  const { sections } = steps
    ? assembleControlReport(subject, { options, comparison, locale }).derivation
    : deriveControlComparison(comparison);
  return emit(paragraphs(sectionsText(sections, locale)), output);
}

export function controlReport(
  control: Control,
  flags: ControlFlags,
  titlePage: Partial<TitlePage>,
  locale: Locale,
): Report {
  const { effort, seed } = flags;
  const { subject, options } = taskOf(control, flags, locale);
  return inSource(control.source, () => {
    // Impossible choices are refused here, where a report would only end with the reason.
    designControl(subject, options);
    const comparison = effort === 0 ? undefined : compareControls(subject, options, { effort, seed });
    return assembleControlReport(subject, { options, comparison, titlePage, name: control.name, locale });
  });
}
