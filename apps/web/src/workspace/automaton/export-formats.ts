import type { Machine } from '@sintez/core/automata';
import { writeAutomatonTable, writeDot, writeKiss } from '@sintez/core/automaton-files';
import { HDL_EXTENSIONS, identifierOf, writeMachine, type HdlLanguage } from '@sintez/core/hdl';
import { machineOf, type Sketch } from '@sintez/core/sketch';
import { drawSketch } from '@sintez/render';
import { FIGURE_FILES } from '../../derivation/download/figure-files.ts';
import { fileStem } from '../../ui/download.ts';
import type { ExportedFile } from '../canvas/export-menu.tsx';

type Writer = (sketch: Sketch, title: string) => ExportedFile;

const text =
  (extension: string, write: (machine: Machine, title: string) => string): Writer =>
  (sketch, title) => ({
    fileName: `${fileStem(title)}.${extension}`,
    content: write(machineOf(sketch), title),
  });

/** HDL tools expect a file to be named after its module. */
const hdl =
  (language: HdlLanguage): Writer =>
  (sketch, title) => {
    const name = identifierOf(title, language, 'automaton');
    return {
      fileName: `${name}.${HDL_EXTENSIONS[language]}`,
      content: writeMachine(machineOf(sketch), { name, language }),
    };
  };

const picture =
  (format: keyof typeof FIGURE_FILES): Writer =>
  (sketch, title) => ({
    fileName: `${fileStem(title)}.${format}`,
    content: FIGURE_FILES[format](drawSketch(sketch)),
  });

/** All but the pictures throw `InputError` for an automaton with errors. */
export const WRITERS = {
  kiss2: text('kiss2', (machine) => writeKiss(machine)),
  dot: text('dot', writeDot),
  csv: text('csv', (machine) => writeAutomatonTable(machine, ',')),
  verilog: hdl('verilog'),
  vhdl: hdl('vhdl'),
  svg: picture('svg'),
  png: picture('png'),
};
