import { extname } from 'node:path';
import { refuse, type Locale } from '@sintez/core/derivation';
import { SYMBOL_SETS, type SymbolSet } from '@sintez/render';
import type { Command } from 'commander';
import { circuitMessages } from '../circuit-messages.ts';
import { loadDrawing } from '../designs/load.ts';
import { emitPicture, FIGURE_FORMATS } from '../figures.ts';
import { emit } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { NETLIST_FORMATS, oneOf, withDesign, withOutput, type OutputOptions } from '../options.ts';

const FORMATS = [...NETLIST_FORMATS, ...FIGURE_FORMATS];

type Format = (typeof FORMATS)[number] | 'json';

const BY_ENDING = new Map<string, Format>([
  ['.v', 'verilog'],
  ['.vhd', 'vhdl'],
  ...(['vhdl', 'blif', 'bench', 'json', 'svg', 'png'] as const).map(
    (format) => [`.${format}`, format] as const,
  ),
]);

interface Options extends OutputOptions<Format> {
  testBench?: boolean;
  symbols: SymbolSet;
}

async function run(file: string, { to, output, testBench, symbols }: Options, locale: Locale): Promise<void> {
  const format =
    to ??
    BY_ENDING.get(extname(output ?? '').toLowerCase()) ??
    refuse(circuitMessages.noFormat({ endings: [...BY_ENDING.keys()].join(', ') }));
  if (testBench && format !== 'verilog' && format !== 'vhdl')
    refuse(messages.conflict({ flag: '--test-bench', other: `--to ${format}` }));
  const { name, diagram, library, logic } = await loadDrawing(file, locale);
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
  withOutput(withDesign(program.command('convert'), locale), FORMATS, locale)
    .description(help.convert)
    .option('--test-bench', help.testBench)
    .option('--symbols <gost|ansi>', help.symbols, oneOf('--symbols', SYMBOL_SETS), 'gost')
    .action((file: string, options: Options) => run(file, options, locale));
}
