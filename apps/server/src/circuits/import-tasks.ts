import { win32 } from 'node:path';
import { automatonFormatOf } from '@sintez/core/automaton-files';
import { circuitFormatOf, readCircuitFile } from '@sintez/core/circuit-files';
import { refuse } from '@sintez/core/derivation';
import type { Diagram, Library } from '@sintez/core/diagram';
import { looksLikeLsa } from '@sintez/core/gsa';
import { looksLikeProgram } from '@sintez/core/microcode';
import { circuitSnapshot, documentKinds, microprogramSnapshot } from '@sintez/documents';
import { layOutDiagram } from '@sintez/render';
import { elk } from '@sintez/render/elk';
import { readNotationTask } from '../documents/design-tasks.ts';
import { designKind } from '../documents/kinds/index.ts';
import { checkDiagram } from './check-diagram.ts';
import { circuitMessages } from './messages.ts';

const MAX_CIRCUITS = 100;
const MAX_PARTS_IN_ALL = 20_000;

interface TextFile {
  fileName: string;
  text: string;
}

export async function laidOut(diagram: Diagram, library: Library) {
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
  return { drawings: circuits, warnings };
}

/** The ending decides first. A table has no look of its own, so it is tried last. */
function controlKindOf({ fileName, text }: TextFile) {
  if (/\.mp$/i.test(fileName)) return 'MICROPROGRAM';
  if (/\.lsa$/i.test(fileName)) return 'GSA';
  if (/\.(kiss2?|fsm|[ct]sv)$/i.test(fileName)) return 'AUTOMATON';
  if (circuitFormatOf(text, fileName)) return undefined;
  if (looksLikeProgram(text)) return 'MICROPROGRAM';
  if (looksLikeLsa(text)) return 'GSA';
  return automatonFormatOf(text, fileName) && 'AUTOMATON';
}

/** Text is kept as it is, errors and all: the document shows them where they can be mended. */
function importProgram(text: string) {
  const snapshot = microprogramSnapshot(text.replace(/^\uFEFF/, ''));
  designKind(snapshot.kind).checkNew(snapshot);
  return { snapshot, warnings: [] };
}

async function importFile(file: TextFile & { siblings: TextFile[] }) {
  const kind = controlKindOf(file);
  if (!kind) return importCircuit(file);
  const { snapshot, warnings } =
    kind === 'MICROPROGRAM' ? importProgram(file.text) : readNotationTask({ kind, ...file });
  return { drawings: [{ key: 'main', title: win32.parse(file.fileName).name, snapshot }], warnings };
}

export const importTasks = {
  importFile,
  openCircuit(netlist: unknown) {
    const { main, library } = readCircuitFile(JSON.stringify(netlist), 'circuit.json');
    return laidOut(library.get(main)!.diagram, library);
  },
};
