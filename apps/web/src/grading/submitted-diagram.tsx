import type { Diagram } from '@sintez/core/diagram';
import { useMemo } from 'react';
import type { SubmittedWorkFragment } from '../generated/graphql.ts';
import layout from '../ui/layout.module.css';
import { CircuitView } from '../workspace/circuit/circuit-view.tsx';

export function SubmittedDiagram({ document }: { document: SubmittedWorkFragment }) {
  const subcircuits = document.diagram?.subcircuits;
  const library = useMemo(
    () =>
      new Map(
        subcircuits?.map((used) => [used.document, { title: used.title, diagram: used.content as Diagram }]),
      ),
    [subcircuits],
  );
  return (
    <div key={document.id} className={layout.tight}>
      <h2>{document.title}</h2>
      <CircuitView diagram={document.content as Diagram} library={library} />
    </div>
  );
}
