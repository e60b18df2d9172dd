import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { withMarking, type ControlFlags } from '../control/flags.ts';
import { drawingOf } from '../designs/load.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { listOf, oneOf, withDesign, withOutput, type OutputOptions } from '../options.ts';
import { loadFor } from '../scopes.ts';
import { paragraphs } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

interface Options extends OutputOptions, ControlFlags {
  methods?: string[];
  vectors?: string[];
  transition?: { from: string; to: string };
}

function transitionOf(text: string) {
  const [from, to, more] = listOf(text);
  return from && to && !more ? { from, to } : refuse(circuitMessages.transition());
}

async function run(file: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { vectors, transition, to, output } = options;
  const design = await loadFor(command, file, locale);
  if (design.control)
    return (await import('../control/analyze.ts')).analyzeControl(design.control, options, locale);
  const { ANALYSIS_METHODS, deriveFullAnalysis } = await import('@sintez/core/analysis');
  const methods = options.methods?.map(oneOf('--methods', ANALYSIS_METHODS));
  const circuit = (await drawingOf(design, file, locale)).combinational();
  const derivation = await deriveFullAnalysis(circuit, { methods, vectors, transition });
  return emit(to ? jsonText(derivation) : paragraphs(await stepsText(derivation.sections, locale)), output);
}

export function addAnalyze(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withOutput(withDesign(program.command('analyze'), locale), [], locale)
    .description(help.analyze)
    .option('--methods <list>', help.methods, listOf)
    .option('--vectors <list>', help.vectors, listOf)
    .option('--transition <from,to>', help.transition, transitionOf);
  withMarking(own, locale).action((file: string, options: Options, command: Command) =>
    run(file, options, command, locale),
  );
}
