import type { Diagram } from '@sintez/core/diagram';
import { useMemo } from 'react';
import type { SubmittedWorkFragment } from '../generated/graphql.ts';
import { CircuitView } from '../workspace/circuit/circuit-view.tsx';
import styles from './review.module.css';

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
    <div key={document.id} className={styles.panel}>
      <CircuitView diagram={document.content as Diagram} library={library} />
    </div>
  );
}
