import type { ApolloClient } from '@apollo/client';
import type { Netlist } from '@sintez/core/circuit';
import { graphql } from '../../../generated/gql.ts';
import { OpenButton } from '../../documents/open-button.tsx';

const OPEN = graphql(`
  mutation OpenCircuit($projectId: ID!, $title: String!, $circuit: JSON!) {
    openCircuit(projectId: $projectId, title: $title, circuit: $circuit) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

/** Gives the id of the new document. */
export const openCircuit = async (
  client: ApolloClient,
  place: { projectId: string; title: string },
  circuit: Netlist,
) => (await client.mutate({ mutation: OPEN, variables: { ...place, circuit } })).data!.openCircuit.id;

export function OpenInEditor({ circuit, caption }: { circuit: Netlist; caption: string }) {
  return <OpenButton caption={caption} create={(client, place) => openCircuit(client, place, circuit)} />;
}
