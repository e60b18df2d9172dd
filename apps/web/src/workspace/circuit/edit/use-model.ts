import { elaborate, portsOf, type Diagram } from '@sintez/core/diagram';
import { documentKinds } from '@sintez/documents';
import { useMemo } from 'react';
import type { LiveDocument } from '../../live/live-document.ts';
import { useSnapshot } from '../../live/use-snapshot.ts';
import type { CircuitModel } from '../model.ts';
import { useLibrary } from './use-library.ts';

/** A diagram without its places, but for the order that they give its ports. */
function structureOf(diagram: Diagram): string {
  const { inputs, outputs } = portsOf(diagram);
  const ranks = new Map([...inputs, ...outputs].map(({ id }, rank) => [id, rank]));
  const parts = diagram.parts.map((part) => ({ ...part, x: 0, y: ranks.get(part.id) ?? 0 }));
  return JSON.stringify({ parts, wires: diagram.wires, tests: [] });
}

export function useModel({ id, doc }: LiveDocument): { model: CircuitModel; loading: boolean } {
  const diagram = useSnapshot(doc, documentKinds.CIRCUIT.snapshot);
  const { library, loading } = useLibrary(id, diagram);
  const structure = useMemo(() => structureOf(diagram), [diagram]);
  const logic = useMemo(() => elaborate(JSON.parse(structure), library, id), [structure, library, id]);
  return { model: useMemo(() => ({ diagram, library, logic }), [diagram, library, logic]), loading };
}
