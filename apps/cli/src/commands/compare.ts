import type { Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { emitFigure, FIGURE_FORMATS, type FigureFormat } from '../figures.ts';
import { emit, jsonText } from '../files.ts';
import { loadFunctions } from '../designs/load.ts';
import { helpIn } from '../help-messages.ts';
import { designCommand, numberOf, type OutputOptions } from '../options.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { paragraphs } from '../terminal/layout.ts';

interface Options extends OutputOptions<FigureFormat> {
  effort?: number;
  seed?: number;
}

async function run(
  file: string,
  { effort, seed, steps, to, output }: Options,
  locale: Locale,
): Promise<void> {
  const { deriveCoursework, deriveSurvey, survey } = await import('@sintez/coursework');
  const design = await loadFunctions(file, locale);
  const found = survey(design, { effort, seed });
  if (to === 'json') return emit(jsonText(found), output);
  const derivation = steps ? deriveCoursework(design, { survey: found }) : deriveSurvey(design, found);
  if (to) return emitFigure(derivation, { to, output }, locale);
  return emit(paragraphs(sectionsText(derivation.sections, locale)), output);
}

export function addCompare(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  designCommand(program, 'compare', FIGURE_FORMATS, locale)
    .description(help.compare)
    .option('--effort <e>', help.effort, numberOf('--effort'))
    .option('--seed <n>', help.seed, numberOf('--seed'))
    .action((file: string, options: Options) => run(file, options, locale));
}
