import { extname } from 'node:path';
import { refuse, type Locale } from '@sintez/core/derivation';
import { SYMBOL_SETS, type SymbolSet } from '@sintez/render/choices';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { MACHINE_FORMATS, withMarking, type ControlFlags } from '../control/flags.ts';
import { controlMessages } from '../control/messages.ts';
import { drawingOf } from '../designs/load.ts';
import { emitPicture, FIGURE_FORMATS } from '../figures.ts';
import { emit } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { withProgram, withRun, withScheme, type ProgramFlags } from '../microprogram/flags.ts';
import { programMessages } from '../microprogram/messages.ts';
import { NETLIST_FORMATS, numberOf, oneOf, withDesign, withOutput, type OutputOptions } from '../options.ts';
import { loadFor, only } from '../scopes.ts';

const CONTROL_FORMATS = [...MACHINE_FORMATS, 'lsa', 'mp', 'hex'] as const;
const FORMATS = [...NETLIST_FORMATS, ...CONTROL_FORMATS, ...FIGURE_FORMATS];

type Format = (typeof FORMATS)[number] | 'json';

const BY_ENDING = new Map<string, Format>([
  ['.v', 'verilog'],
  ['.vhd', 'vhdl'],
  ...(['vhdl', 'blif', 'bench', 'json', ...CONTROL_FORMATS, 'svg', 'png'] as const).map(
    (format) => [`.${format}`, format] as const,
  ),
]);

interface Options extends OutputOptions<Format>, ControlFlags, ProgramFlags {
  rom?: number;
  testBench?: boolean;
  symbols: SymbolSet;
}

async function run(file: string, options: Options, command: Command, locale: Locale): Promise<void> {
  const { to, output, testBench, symbols } = options;
  const format =
    to ??
    BY_ENDING.get(extname(output ?? '').toLowerCase()) ??
    refuse(circuitMessages.noFormat({ endings: [...BY_ENDING.keys()].join(', ') }));
  if (testBench && format !== 'verilog' && format !== 'vhdl')
    refuse(messages.conflict({ flag: '--test-bench', other: `--to ${format}` }));
  const design = await loadFor(command, file, locale, only(['logic'], '--symbols'));
  if (design.microprogram) {
    const unused = [
      ...(format === 'verilog' || format === 'hex' ? [] : (['control', 'pipelined'] as const)),
      ...(format === 'hex' ? [] : (['rom'] as const)),
      ...(testBench ? [] : (['inputs', 'until', 'limit'] as const)),
    ].find((key) => options[key] !== undefined);
    if (unused) refuse(programMessages.unused({ flag: unused }));
    if (format === 'verilog' || format === 'hex') {
      const { convertMicroprogram } = await import('../microprogram/convert.ts');
      return convertMicroprogram(design.microprogram, { ...options, to: format });
    }
  }
  const stray = controlMessages.outOfScope({ flag: `--to ${format}`, kind: design.control?.kind ?? 'logic' });
  if (format === 'hex') refuse(stray);
  if (design.control) {
    if (format === 'blif' || format === 'bench') refuse(stray);
    const { convertControl } = await import('../control/convert.ts');
    return convertControl(design.control, { ...options, to: format }, locale);
  }
  if (format === 'kiss2' || format === 'dot' || format === 'csv' || format === 'lsa' || format === 'mp')
    refuse(stray);
  const { name, diagram, library, logic } = await drawingOf(design, file, locale);
  if (format !== 'svg' && format !== 'png') {
    const { exportCircuit } = await import('@sintez/core/circuit-export');
    return emit(exportCircuit(logic, { format, name, tests: testBench ? diagram.tests : undefined }), output);
  }
  const { drawDiagram, layOutDiagram } = await import('@sintez/render');
  const { elk } = await import('@sintez/render/elk');
  const figure = drawDiagram(await layOutDiagram(diagram, library, elk), { library, symbols });
  return emitPicture(figure, format, output);
}

export function addConvert(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withOutput(withDesign(program.command('convert'), locale), FORMATS, locale)
    .description(help.convert)
    .option('--test-bench', help.testBench)
    .option('--symbols <gost|ansi>', help.symbols, oneOf('--symbols', SYMBOL_SETS), 'gost');
  withProgram(withMarking(own, locale), locale, withScheme, withRun)
    .option('--rom <n>', help.rom, numberOf('--rom'))
    .action((file: string, options: Options, command: Command) => run(file, options, command, locale));
}
