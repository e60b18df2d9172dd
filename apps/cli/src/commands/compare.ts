import type { Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { withStructure, type ControlFlags } from '../control/flags.ts';
import { emitFigure, FIGURE_FORMATS, type FigureFormat } from '../figures.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { withProgram, withRun, type ProgramFlags } from '../microprogram/flags.ts';
import { designCommand, numberOf, TARGET_FLAGS, withTarget, type OutputOptions } from '../options.ts';
import { CONTROL, loadFor, only } from '../scopes.ts';
import { paragraphs } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

type Options = OutputOptions<FigureFormat> & ControlFlags & ProgramFlags;

const SCOPES = {
  ...only(['logic'], '--to svg', '--to png'),
  ...only(CONTROL, ...TARGET_FLAGS),
};

async function run(file: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { effort, seed, steps, to, output } = options;
  const { control, microprogram, functions } = await loadFor(command, file, locale, SCOPES);
  if (microprogram)
    return (await import('../microprogram/working.ts')).compareMicroprogram(microprogram, options, locale);
  if (control) return (await import('../control/compare.ts')).compareControl(control, options, locale);
  const { deriveCoursework, deriveSurvey, survey } = await import('@sintez/coursework');
  const design = functions();
  const found = survey(design, { effort, seed });
  if (to === 'json') return emit(jsonText(found), output);
  const derivation = steps ? deriveCoursework(design, { survey: found }) : deriveSurvey(design, found);
  if (to) return emitFigure(derivation, { to, output }, locale);
  return emit(paragraphs(await stepsText(derivation.sections, locale)), output);
}

export function addCompare(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = designCommand(program, 'compare', FIGURE_FORMATS, locale)
    .description(help.compare)
    .option('--effort <e>', help.effort, numberOf('--effort'))
    .option('--seed <n>', help.seed, numberOf('--seed'));
  withProgram(withTarget(withStructure(own, locale), locale), locale, withRun).action(
    (file: string, options: Options, command: Command) => run(file, options, command, locale),
  );
}
