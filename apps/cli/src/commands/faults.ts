import { plainText, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { loadDrawing } from '../designs/load.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { designCommand, numberOf, type OutputOptions } from '../options.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

type Options = OutputOptions & { seed?: number };

async function run(file: string, { seed, steps, to, output }: Options, locale: Locale): Promise<void> {
  const { deriveAnalysis, generateTest } = await import('@sintez/core/analysis');
  const circuit = (await loadDrawing(file, locale)).combinational();
  const { inputs } = circuit;
  const test = await generateTest(circuit, { seed });
  const { vectors, faults } = test;
  const counts = { faults, redundant: test.redundant.length, undecided: test.undecided.length };
  if (to) return emit(jsonText({ inputs, vectors, ...counts, redundantFaults: test.redundant }), output);
  if (steps) {
    const { sections } = deriveAnalysis(circuit, { methods: ['faults'], test });
    return emit(paragraphs(await stepsText(sections, locale)), output);
  }
  const heading = wrap(plainText(circuitMessages.inputs({ names: inputs.join(' ') }), locale));
  const summary = wrap(plainText(circuitMessages.faultTest({ vectors: vectors.length, ...counts }), locale));
  return emit(paragraphs([heading, vectors.join('\n'), summary]), output);
}

export function addFaults(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  designCommand(program, 'faults', [], locale)
    .description(help.faults)
    .option('--seed <n>', help.faultSeed, numberOf('--seed'))
    .action((file: string, options: Options) => run(file, options, locale));
}
