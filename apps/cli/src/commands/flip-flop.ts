import type { FlipFlopType } from '@sintez/core/circuit';
import { refuse, type Locale } from '@sintez/core/derivation';
import { SYMBOL_SETS, type SymbolSet } from '@sintez/render/choices';
import type { Command } from 'commander';
import { FLIP_FLOPS } from '../control/flags.ts';
import { controlMessages } from '../control/messages.ts';
import { emitFigure, FIGURE_FORMATS, type FigureFormat } from '../figures.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { oneOf, withOutput, type OutputOptions } from '../options.ts';
import { paragraphs } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

interface Options extends OutputOptions<FigureFormat> {
  from?: FlipFlopType;
  symbols?: SymbolSet;
}

async function run(type: FlipFlopType, options: Options, locale: Locale): Promise<void> {
  const { from = type, to, output } = options;
  const { deriveFlipFlop, deriveFlipFlopConversion } = await import('@sintez/core/analysis');
  const derivation = from === type ? deriveFlipFlop(type) : deriveFlipFlopConversion(type, from);
  if (!to) return emit(paragraphs(await stepsText(derivation.sections, locale)), output);
  if (to === 'json') return emit(jsonText(derivation), output);
  if (from === type) refuse(controlMessages.nothingToDraw());
  return emitFigure(derivation, { ...options, to }, locale);
}

export function addFlipFlop(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  withOutput(program.command('flip-flop'), FIGURE_FORMATS, locale)
    .description(help.flipFlop)
    .argument('<type>', help.flipFlopKind, oneOf('flip-flop', FLIP_FLOPS))
    .option('--from <type>', help.from, oneOf('--from', FLIP_FLOPS))
    .option('--symbols <gost|ansi>', help.symbols, oneOf('--symbols', SYMBOL_SETS))
    .action((type: FlipFlopType, options: Options) => run(type, options, locale));
}
