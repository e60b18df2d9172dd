import { portsOf, type Diagram } from '@sintez/core/diagram';
import { circuitEdits, circuitSnapshot, documentKinds } from '@sintez/documents';
import { layOutDiagram } from '@sintez/render';
import type * as Y from 'yjs';
import { layoutEngine } from '../../canvas/layout-engine.ts';
import type { Edits } from '../../canvas/scene.ts';
import type { CircuitModel } from '../model.ts';
import { specOf } from './catalogue.ts';

/** A new port gets a label at once. Without one its name would change as the ports are moved. */
function freeLabel(diagram: Diagram, kind: string): string {
  const stem = { input: 'x', output: 'y', clock: 'clk' }[kind];
  const { inputs, outputs } = portsOf(diagram);
  const taken = new Set([...inputs, ...outputs].map(({ name }) => name));
  let number = 1;
  const named = () => (kind === 'clock' && number === 1 ? stem! : `${stem}${number}`);
  while (taken.has(named())) number++;
  return stem ? named() : '';
}

export function editsOf(doc: Y.Doc, { diagram, library }: CircuitModel): Edits {
  return {
    add(item, at) {
      const spec = specOf(item);
      return circuitEdits.addPart(doc, { ...spec, label: freeLabel(diagram, spec.kind) }, at);
    },
    connect: (from, to) =>
      circuitEdits.connect(doc, {
        from: { part: from.node, pin: from.pin },
        to: { part: to.node, pin: to.pin },
      }),
    remove({ nodes, edges }) {
      for (const key of edges) {
        const [part, pin] = key.split('.') as [string, string];
        circuitEdits.disconnect(doc, { part, pin });
      }
      circuitEdits.removeParts(doc, nodes);
    },
    copy: (nodes) =>
      circuitSnapshot({
        parts: diagram.parts.filter(({ id }) => nodes.has(id)),
        wires: diagram.wires.filter(({ from, to }) => nodes.has(from.part) && nodes.has(to.part)),
        tests: [],
      }),
    paste: (copied, offset) => circuitEdits.paste(doc, documentKinds.CIRCUIT.parse(copied), offset),
    arrange: async () => (await layOutDiagram(diagram, library, layoutEngine)).parts,
  };
}
