import type { DocumentSnapshot } from '@sintez/documents';
import type { ComponentProps } from 'react';
import { graphql } from '../../generated/gql.ts';
import { OpenButton } from './open-button.tsx';

const OPEN = graphql(`
  mutation OpenControlBlock($projectId: ID!, $kind: DocumentKind!, $title: String!, $content: JSON!) {
    createDocument(projectId: $projectId, kind: $kind, title: $title, content: $content) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

interface Props extends Omit<ComponentProps<typeof OpenButton>, 'create'> {
  snapshot(): DocumentSnapshot | Promise<DocumentSnapshot>;
}

/** Opens a new document whose content is made in the browser. */
export function OpenSnapshot({ snapshot, ...button }: Props) {
  return (
    <OpenButton
      {...button}
      create={async (client, place) => {
        const content = await snapshot();
        const variables = { ...place, kind: content.kind, content };
        return (await client.mutate({ mutation: OPEN, variables })).data!.createDocument.id;
      }}
    />
  );
}
