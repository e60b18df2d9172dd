import type { Circuit } from '@sintez/core/circuit';
import { DEFAULT_TARGET } from '@sintez/core/circuit';
import { plainText, refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { withMarking, type ControlFlags } from '../control/flags.ts';
import { controlMessages } from '../control/messages.ts';
import type { Design } from '../designs/design.ts';
import { loadDesign } from '../designs/load.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { withOutput, type OutputOptions } from '../options.ts';
import { requireInScope } from '../scopes.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';

type Options = OutputOptions & ControlFlags;

/** Any circuit may stand for a function only if the function has no don't-cares. */
const isFull = (design: Design) => design.functions().outputs.every(({ table }) => !table.includes('d'));

async function circuitOf(design: Design): Promise<Circuit> {
  if (design.drawing) return design.drawing.combinational();
  if (!isFull(design)) refuse(circuitMessages.bothPartial());
  const { synthesize } = await import('@sintez/core/multi-level');
  return synthesize(design.functions(), DEFAULT_TARGET, { effort: 0 }).circuit;
}

async function run(a: string, b: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { to, output } = options;
  const [first, second] = [await loadDesign(a, locale), await loadDesign(b, locale)];
  requireInScope(command, [first, second]);
  const marking = (['model', 'waiting', 'remedy'] as const).find((key) => options[key]);
  if (marking && first.control?.kind === second.control?.kind)
    refuse(controlMessages.notMarked({ flag: `--${marking}` }));
  if (first.control && second.control) {
    const { compareBehaviours } = await import('../control/behaviour.ts');
    return compareBehaviours(first.control, second.control, options, locale);
  }
  if (first.control || second.control) refuse(controlMessages.unlike());
  const { compareDesigns } = await import('@sintez/core/analysis');
  const swapped = !first.drawing && (!!second.drawing || !isFull(first));
  const [own, other] = swapped ? [second, first] : [first, second];
  const circuit = await circuitOf(own);
  const { verdict, method, counterexample, messages } = await compareDesigns(
    circuit,
    other.drawing?.combinational() ?? other.functions(),
  );
  if (verdict !== 'equal') process.exitCode = 1;
  if (!to) {
    const notes = swapped && counterexample ? [circuitMessages.swapped({ file: b })] : [];
    return emit(
      paragraphs([...notes, ...messages].map((message) => wrap(plainText(message, locale)))),
      output,
    );
  }
  if (!counterexample) return emit(jsonText({ verdict, method }), output);
  const { vector, actual, expected } = counterexample;
  const values = swapped ? [expected, actual] : [actual, expected];
  const shown = { inputs: circuit.inputs, vector, output: counterexample.output, values };
  return emit(jsonText({ verdict, method, counterexample: shown }), output);
}

export function addEquivalent(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withOutput(program.command('equivalent'), [], locale)
    .description(help.equivalent)
    .argument('<first>', help.design)
    .argument('<second>', help.otherDesign);
  withMarking(own, locale).action((a: string, b: string, options: Options, command: Command) =>
    run(a, b, options, command, locale),
  );
}
