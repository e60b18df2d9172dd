import { useQuery } from '@apollo/client/react';
import type { Diagram } from '@sintez/core/diagram';
import { useParams } from 'next/navigation';
import { useMemo } from 'react';
import { Pending } from '../api/pending.tsx';
import type { SubmittedWorkFragment } from '../generated/graphql.ts';
import layout from '../ui/layout.module.css';
import { CircuitView } from '../workspace/circuit/circuit-view.tsx';
import { SUBCIRCUITS } from './operations.ts';

export function SubmittedDiagram({ document }: { document: SubmittedWorkFragment }) {
  const { submissionId: id } = useParams<{ submissionId: string }>();
  const query = useQuery(SUBCIRCUITS, { variables: { id }, fetchPolicy: 'no-cache' });
  const documents = query.data?.submission?.documents;
  const subcircuits = documents?.find((own) => own.id === document.id)?.diagram?.subcircuits;
  const library = useMemo(
    () =>
      new Map(
        subcircuits?.map((used) => [used.document, { title: used.title, diagram: used.content as Diagram }]),
      ),
    [subcircuits],
  );
  if (!documents) return <Pending query={query} />;
  return (
    <div key={document.id} className={layout.tight}>
      <h2>{document.title}</h2>
      <CircuitView diagram={document.content as Diagram} library={library} />
    </div>
  );
}
