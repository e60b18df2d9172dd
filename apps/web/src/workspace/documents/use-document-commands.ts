import { useApolloClient } from '@apollo/client/react';
import type { DocumentKind } from '@sintez/documents';
import { graphql } from '../../generated/gql.ts';
import { useProject } from '../frame/project.ts';

const CREATE = graphql(`
  mutation AddWorkspaceDocument($projectId: ID!, $kind: DocumentKind!, $title: String!, $source: String) {
    createDocument(projectId: $projectId, kind: $kind, title: $title, source: $source) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

const RENAME = graphql(`
  mutation RenameDocument($id: ID!, $title: String!) {
    renameDocument(id: $id, title: $title) {
      id
      title
    }
  }
`);

const DUPLICATE = graphql(`
  mutation DuplicateDocument($id: ID!) {
    duplicateDocument(id: $id) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteDocument($id: ID!) {
    deleteDocument(id: $id)
  }
`);

/** Each has changed the cached list by the time it returns, so that the next page can rely on it. */
export function useDocumentCommands() {
  const client = useApolloClient();
  const { id: projectId } = useProject();
  return {
    async create(kind: DocumentKind, title: string, source?: string): Promise<string> {
      const { data } = await client.mutate({
        mutation: CREATE,
        variables: { projectId, kind, title, source },
      });
      return data!.createDocument.id;
    },
    async duplicate(id: string): Promise<string> {
      const { data } = await client.mutate({ mutation: DUPLICATE, variables: { id } });
      return data!.duplicateDocument.id;
    },
    rename: (id: string, title: string) => client.mutate({ mutation: RENAME, variables: { id, title } }),
    remove: (id: string) =>
      client.mutate({
        mutation: DELETE,
        variables: { id },
        update: (cache) => cache.evict({ id: cache.identify({ __typename: 'Document', id }) }),
      }),
  };
}
