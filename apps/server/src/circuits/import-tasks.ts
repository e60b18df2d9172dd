import { readCircuitFile } from '@sintez/core/circuit-files';
import { refuse } from '@sintez/core/derivation';
import type { Diagram, Library } from '@sintez/core/diagram';
import { circuitSnapshot, documentKinds } from '@sintez/documents';
import { layOutDiagram } from '@sintez/render';
import { elk } from '@sintez/render/elk';
import { checkDiagram } from './check-diagram.ts';
import { circuitMessages } from './messages.ts';

const MAX_CIRCUITS = 100;
const MAX_PARTS_IN_ALL = 20_000;

interface TextFile {
  fileName: string;
  text: string;
}

async function laidOut(diagram: Diagram, library: Library) {
  checkDiagram(diagram);
  return documentKinds.CIRCUIT.parse(circuitSnapshot(await layOutDiagram(diagram, library, elk)));
}

/** The main circuit comes first. Subcircuits are still named by their `key`. */
async function importCircuit({ fileName, text, siblings }: TextFile & { siblings: TextFile[] }) {
  const sibling = (name: string) =>
    siblings.find((file) => file.fileName.toLowerCase() === name.toLowerCase())?.text;
  const { main, library, warnings } = readCircuitFile(text, fileName, sibling);
  const parts = [...library.values()].reduce((sum, { diagram }) => sum + diagram.parts.length, 0);
  if (library.size > MAX_CIRCUITS || parts > MAX_PARTS_IN_ALL)
    refuse(circuitMessages.importSize({ circuits: MAX_CIRCUITS, parts: MAX_PARTS_IN_ALL }));
  const circuits = [];
  for (const key of new Set([main, ...library.keys()])) {
    const { title, diagram } = library.get(key)!;
    circuits.push({ key, title, snapshot: await laidOut(diagram, library) });
  }
  return { circuits, warnings };
}

export const importTasks = {
  importCircuit,
  openCircuit(netlist: unknown) {
    const { main, library } = readCircuitFile(JSON.stringify(netlist), 'circuit.json');
    return laidOut(library.get(main)!.diagram, library);
  },
};
