import { useQuery, useSubscription } from '@apollo/client/react';
import { createContext, use, useMemo } from 'react';
import { isRefusal } from '../../api/query-failure.tsx';
import { graphql } from '../../generated/gql.ts';
import type { WorkspaceProjectFragment } from '../../generated/graphql.ts';

graphql(`
  fragment WorkspaceProject on Project {
    id
    name
    role
    solverOpen
    work {
      id
    }
    documents {
      id
      kind
      title
    }
  }
`);

const PROJECT = graphql(`
  query Workspace($id: ID!) {
    project(id: $id) {
      ...WorkspaceProject
    }
  }
`);

const PROJECT_CHANGED = graphql(`
  subscription WorkspaceChanged($id: ID!) {
    projectChanged(id: $id) {
      ...WorkspaceProject
    }
  }
`);

type OpenProject = WorkspaceProjectFragment & { canEdit: boolean };
export type ListedDocument = OpenProject['documents'][number];

export const ProjectContext = createContext<OpenProject | undefined>(undefined);

export const useProject = (): OpenProject => use(ProjectContext)!;

export const documentPath = (projectId: string, documentId: string) =>
  `/projects/${projectId}/documents/${documentId}`;

/** The subscription writes to the cache, which the query reads. */
export function useLiveProject(id: string) {
  const { data, error, refetch } = useQuery(PROJECT, { variables: { id }, fetchPolicy: 'cache-and-network' });
  const changes = useSubscription(PROJECT_CHANGED, { variables: { id } });
  const found = data?.project ?? changes.data?.projectChanged;
  const project = useMemo(() => found && { ...found, canEdit: found.role !== 'VIEWER' }, [found]);
  return { project, gone: data?.project === null || isRefusal(changes.error), error, retry: () => refetch() };
}
