import type { Machine } from '@sintez/core/automata';
import { writeAutomatonTable, writeKiss } from '@sintez/core/automaton-files';
import type { Netlist } from '@sintez/core/circuit';
import { diagramOf, elaborate } from '@sintez/core/diagram';
import {
  HDL_EXTENSIONS,
  identifierOf,
  writeMachine,
  writeVerilog,
  writeVhdl,
  type HdlLanguage,
} from '@sintez/core/hdl';
import { fileStem } from '../../ui/download.ts';
import type { TextFile } from '../documents/import/importers.ts';

/** HDL tools expect a file to be named after its module. */
function hdlFile(title: string, language: HdlLanguage, write: (name: string) => string): TextFile {
  const name = identifierOf(title, language, 'automaton');
  return { fileName: `${name}.${HDL_EXTENSIONS[language]}`, text: write(name) };
}

export function circuitFile(circuit: Netlist, title: string, language: HdlLanguage): TextFile {
  const diagram = diagramOf(circuit);
  const labels = new Map(diagram.parts.map(({ id, label }) => [id, label]));
  const write = language === 'verilog' ? writeVerilog : writeVhdl;
  return hdlFile(title, language, (name) => write(elaborate(diagram, new Map()), { name, labels }));
}

export function machineFile(
  machine: Machine,
  title: string,
  format: HdlLanguage | 'kiss2' | 'csv',
): TextFile {
  if (format === 'verilog' || format === 'vhdl')
    return hdlFile(title, format, (name) => writeMachine(machine, { name, language: format }));
  const text = format === 'kiss2' ? writeKiss(machine) : writeAutomatonTable(machine, ',');
  return { fileName: `${fileStem(title)}.${format}`, text };
}
