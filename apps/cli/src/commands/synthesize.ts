import { BASES, basisNames, validateTarget, type Target } from '@sintez/core/circuit';
import { plainText, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { emit, jsonText, loadDesign } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { designCommand, numberOf, oneOf, type OutputOptions } from '../options.ts';
import { circuitText } from '../terminal/circuit.ts';
import { sectionsText } from '../terminal/derivation.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';

interface Options extends OutputOptions, Target {
  effort?: number;
  seed?: number;
}

async function run(file: string, options: Options, locale: Locale): Promise<void> {
  const { basis, singlePhase, fanIn, fanOut, goal, effort, seed, output } = options;
  const target = { basis, singlePhase, fanIn, fanOut, goal };
  validateTarget(target);
  const { deriveSynthesis, synthesize } = await import('@sintez/core/multi-level');
  const design = await loadDesign(file, locale);
  const { circuit, proven } = synthesize(design, target, { effort, seed });
  if (options.to) return emit(jsonText(circuit), output);

  const { gates, cost, delay } = circuit;
  const summary = [
    messages.circuit({
      basis: basisNames[basis](),
      singlePhase: String(!!singlePhase),
      gates: gates.length,
      cost,
      delay,
    }),
    messages[proven ? 'provenCircuit' : 'checkedCircuit'](),
  ].map((message) => wrap(plainText(message, locale)));
  if (!options.steps) return emit(paragraphs([circuitText(circuit, locale), summary.join('\n')]), output);
  const { deriveFunction } = await import('@sintez/coursework');
  const sections = [...deriveFunction(design).sections, ...deriveSynthesis(design, target, circuit).sections];
  return emit(paragraphs([...sectionsText(sections, locale), summary.join('\n')]), output);
}

export function addSynthesize(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  designCommand(program, 'synthesize', [], locale)
    .description(help.synthesize)
    .option('--basis <basis>', `${help.basis}: ${BASES.join(', ')}`, oneOf('--basis', BASES), 'boolean')
    .option('--single-phase', help.singlePhase)
    .option('--fan-in <n>', help.fanIn, numberOf('--fan-in'))
    .option('--fan-out <n>', help.fanOut, numberOf('--fan-out'))
    .option('--goal <cost|delay>', help.goal, oneOf('--goal', ['cost', 'delay']))
    .option('--effort <e>', help.effort, numberOf('--effort'))
    .option('--seed <n>', help.seed, numberOf('--seed'))
    .action((file: string, options: Options) => run(file, options, locale));
}
