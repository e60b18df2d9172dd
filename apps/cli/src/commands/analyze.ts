import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { loadDrawing } from '../designs/load.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { listOf, oneOf, withDesign, withOutput, type OutputOptions } from '../options.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { paragraphs } from '../terminal/layout.ts';

interface Options extends OutputOptions {
  methods?: string[];
  vectors?: string[];
  transition?: { from: string; to: string };
}

function transitionOf(text: string) {
  const [from, to, more] = listOf(text);
  return from && to && !more ? { from, to } : refuse(circuitMessages.transition());
}

async function run(file: string, options: Options, locale: Locale): Promise<void> {
  const { vectors, transition, to, output } = options;
  const { ANALYSIS_METHODS, deriveFullAnalysis } = await import('@sintez/core/analysis');
  const methods = options.methods?.map(oneOf('--methods', ANALYSIS_METHODS));
  const circuit = (await loadDrawing(file, locale)).combinational();
  const derivation = await deriveFullAnalysis(circuit, { methods, vectors, transition });
  return emit(to ? jsonText(derivation) : paragraphs(sectionsText(derivation.sections, locale)), output);
}

export function addAnalyze(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  withOutput(withDesign(program.command('analyze'), locale), [], locale)
    .description(help.analyze)
    .option('--methods <list>', help.methods, listOf)
    .option('--vectors <list>', help.vectors, listOf)
    .option('--transition <from,to>', help.transition, transitionOf)
    .action((file: string, options: Options) => run(file, options, locale));
}
