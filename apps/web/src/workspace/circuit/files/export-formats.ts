import type { Netlist } from '@sintez/core/circuit';
import { writeBench, writeBlif } from '@sintez/core/circuit-files';
import { diagramOf, elaborate, requireSound, synchronousCircuit } from '@sintez/core/diagram';
import {
  HDL_EXTENSIONS,
  identifierOf,
  writeTestBench,
  writeVerilog,
  writeVhdl,
  type HdlLanguage,
} from '@sintez/core/hdl';
import { drawDiagram, type SymbolSet } from '@sintez/render';
import { FIGURE_FILES } from '../../../derivation/download/figure-files.ts';
import { fileStem } from '../../../ui/download.ts';
import type { CircuitModel } from '../model.ts';

interface Subject extends CircuitModel {
  title: string;
  symbols: SymbolSet;
}

type Writer = (subject: Subject) => { fileName: string; content: string | Promise<Blob> };

/** HDL tools expect a file to be named after its module. */
const hdl =
  (language: HdlLanguage, part: 'design' | 'bench'): Writer =>
  ({ diagram, logic, title: name }) => {
    requireSound(logic);
    const labels = new Map(diagram.parts.map(({ id, label }) => [id, label]));
    const writeDesign = language === 'verilog' ? writeVerilog : writeVhdl;
    return {
      fileName: `${identifierOf(name, language, 'circuit')}${part === 'bench' ? '_tb' : ''}.${HDL_EXTENSIONS[language]}`,
      content:
        part === 'bench'
          ? writeTestBench(logic, diagram.tests, { name, language })
          : writeDesign(logic, { name, labels }),
    };
  };

const netlist =
  (extension: string, write: typeof writeBlif): Writer =>
  ({ logic, title }) => ({
    fileName: `${fileStem(title)}.${extension}`,
    content: write(synchronousCircuit(logic), title),
  });

const picture =
  (format: keyof typeof FIGURE_FILES): Writer =>
  ({ diagram, library, symbols, title }) => ({
    fileName: `${fileStem(title)}.${format}`,
    content: FIGURE_FILES[format](drawDiagram(diagram, { library, symbols })),
  });

/** Each throws `InputError` for a circuit that its format cannot hold. */
export const WRITERS = {
  verilog: hdl('verilog', 'design'),
  verilogBench: hdl('verilog', 'bench'),
  vhdl: hdl('vhdl', 'design'),
  vhdlBench: hdl('vhdl', 'bench'),
  blif: netlist('blif', writeBlif),
  bench: netlist('bench', writeBench),
  json: netlist('json', (circuit) => `${JSON.stringify(circuit, null, 2)}\n`),
  svg: picture('svg'),
  png: picture('png'),
};

export type ExportFormat = keyof typeof WRITERS;

/** The file of a circuit that is in no document. */
export function fileOfNetlist(
  circuit: Netlist,
  format: Exclude<ExportFormat, keyof typeof FIGURE_FILES>,
  title: string,
) {
  const [diagram, library] = [diagramOf(circuit), new Map()];
  return WRITERS[format]({ diagram, library, logic: elaborate(diagram, library), title, symbols: 'gost' });
}
