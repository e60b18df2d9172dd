import { basisNames, validateTarget, type Target } from '@sintez/core/circuit';
import { plainText, refuse, type Locale } from '@sintez/core/derivation';
import { SYMBOL_SETS, type SymbolSet } from '@sintez/render/choices';
import type { Command } from 'commander';
import { withStructure, type ControlFlags } from '../control/flags.ts';
import { moduleNameOf } from '../designs/load.ts';
import { emitFigure, FIGURE_FORMATS, type FigureFormat } from '../figures.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { largeMessages } from '../large/messages.ts';
import { messages } from '../messages.ts';
import { withProgram, withScheme, type ProgramFlags } from '../microprogram/flags.ts';
import {
  designCommand,
  listOf,
  NETLIST_FORMATS,
  numberOf,
  oneOf,
  withTarget,
  type OutputOptions,
} from '../options.ts';
import { loadFor } from '../scopes.ts';
import { circuitText } from '../terminal/circuit.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

const MAX_SHOWN_GATES = 200;

interface Options
  extends
    OutputOptions<FigureFormat | (typeof NETLIST_FORMATS)[number]>,
    Target,
    ProgramFlags,
    Omit<ControlFlags, keyof Target> {
  vectors?: string[];
  symbols?: SymbolSet;
}

async function run(file: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { basis, singlePhase, fanIn, fanOut, goal, vectors, steps, to, output } = options;
  const target = { basis, singlePhase, fanIn, fanOut, goal };
  validateTarget(target);
  if (vectors && to && to !== 'svg' && to !== 'png')
    refuse(messages.conflict({ flag: '--vectors', other: to === 'json' ? '--json' : `--to ${to}` }));
  const loaded = await loadFor(command, file, locale);
  const { control, microprogram, functions } = loaded;
  if (microprogram)
    return (await import('../microprogram/working.ts')).synthesizeMicroprogram(microprogram, options, locale);
  if (control) return (await import('../control/synthesize.ts')).synthesizeControl(control, options, locale);
  // The textbook's steps need the table, so a design without one is refused before the search.
  const design = steps ? functions() : undefined;
  const { synthesizeBySize } = await import('../large/synthesize.ts');
  const { circuit, proven, isLarge } = await synthesizeBySize(loaded, target, options, locale);
  if (to === 'json') return emit(jsonText(circuit), output);
  if (to && to !== 'svg' && to !== 'png') {
    const { drawingOfNetlist } = await import('../designs/circuit.ts');
    const { exportCircuit } = await import('@sintez/core/circuit-export');
    const { logic, name } = drawingOfNetlist(circuit, { name: moduleNameOf(file), text: '' });
    return emit(exportCircuit(logic, { format: to, name }), output);
  }
  const { deriveSynthesis } = await import('@sintez/core/multi-level');
  const found = () => deriveSynthesis(target, circuit, { vectors });
  if (to) return emitFigure(found(), { ...options, to }, locale);

  const { gates, cost, delay } = circuit;
  const summary = [
    messages.circuit({
      basis: basisNames[basis](),
      singlePhase: String(!!singlePhase),
      gates: gates.length,
      cost,
      delay,
    }),
    proven ? messages.provenCircuit() : (isLarge ? largeMessages : messages).checkedCircuit(),
  ].map((message) => wrap(plainText(message, locale)));
  if (!steps && !vectors) {
    const listing =
      isLarge && gates.length > MAX_SHOWN_GATES
        ? wrap(plainText(largeMessages.tooManyGates(), locale))
        : circuitText(circuit, locale);
    return emit(paragraphs([listing, summary.join('\n')]), output);
  }
  const { deriveTarget, formSections } = await import('@sintez/coursework');
  const taught = design
    ? [...formSections(design, 'both'), ...deriveTarget(design, target, { vectors }).derivation.sections]
    : [];
  const sections = [...taught, ...found().sections];
  return emit(paragraphs([...(await stepsText(sections, locale)), summary.join('\n')]), output);
}

export function addSynthesize(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withTarget(
    designCommand(program, 'synthesize', [...FIGURE_FORMATS, ...NETLIST_FORMATS], locale),
    locale,
  )
    .description(help.synthesize)
    .option('--effort <e>', help.effort, numberOf('--effort'))
    .option('--seed <n>', help.seed, numberOf('--seed'))
    .option('--vectors <list>', help.vectors, listOf)
    .option('--symbols <gost|ansi>', help.symbols, oneOf('--symbols', SYMBOL_SETS));
  withProgram(withStructure(own, locale), locale, withScheme).action(
    (file: string, options: Options, command: Command) => run(file, options, command, locale),
  );
}
