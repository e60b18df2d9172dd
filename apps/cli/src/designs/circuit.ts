import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { tableOfCircuit } from '@sintez/core/analysis';
import type { Netlist } from '@sintez/core/circuit';
import { circuitFormatOf, readCircuitFile } from '@sintez/core/circuit-files';
import { combinationalCircuit, diagramOf, elaborate, type Library } from '@sintez/core/diagram';
import { decodeText, MAX_FILE_BYTES } from '@sintez/core/formats';
import { inSource } from '../files.ts';
import type { Source } from '../terminal/diagnostics.ts';
import type { Design, Drawing } from './design.ts';

function drawingOf(main: string, library: Library, source: Source): Drawing {
  const { title, diagram } = library.get(main)!;
  const logic = elaborate(diagram, library, main);
  return {
    name: title,
    diagram,
    library,
    logic,
    combinational: () => inSource(source, () => combinationalCircuit(logic)),
  };
}

export function drawingOfNetlist(netlist: Netlist, source: Source): Drawing {
  const entry = { title: parse(source.name).name, diagram: diagramOf(netlist) };
  return drawingOf('main', new Map([['main', entry]]), source);
}

/** The subcircuits of a Digital file lie beside it. One that cannot be read is reported as missing. */
const beside = (file: string) => (name: string) => {
  const path = join(dirname(file), basename(name));
  try {
    return statSync(path).size > MAX_FILE_BYTES ? undefined : decodeText(readFileSync(path));
  } catch {
    return undefined;
  }
};

export function readCircuit(source: Source): Design | undefined {
  const { name, text } = source;
  if (!circuitFormatOf(text, name) && !/\.json$/i.test(name)) return undefined;
  const { main, library, warnings } = inSource(source, () => readCircuitFile(text, name, beside(name)));
  const drawing = drawingOf(main, library, source);
  return {
    drawing,
    warnings: [...warnings, ...drawing.logic.diagnostics.filter(({ severity }) => severity === 'warning')],
    functions: () => ({
      ...inSource(source, () => tableOfCircuit(drawing.combinational())),
      statements: [],
      warnings: [],
    }),
  };
}
