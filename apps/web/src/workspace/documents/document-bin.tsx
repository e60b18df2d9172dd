import { useMutation, useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { graphql } from '../../generated/gql.ts';
import { Bin, BinPage } from '../../projects/bin-dialog.tsx';
import { useProject } from '../frame/project.ts';

const DELETED = graphql(`
  query DeletedDocuments($id: ID!, $after: String) {
    project(id: $id) {
      deletedDocuments(after: $after) {
        ...BinContent
      }
    }
  }
`);

const RESTORE = graphql(`
  mutation RestoreDocument($id: ID!) {
    restoreDocument(id: $id) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

const PURGE = graphql(`
  mutation PurgeDocument($id: ID!) {
    purgeDocument(id: $id)
  }
`);

function DeletedDocuments({ after }: { after?: string | null }) {
  const project = useProject();
  const query = useQuery(DELETED, { variables: { id: project.id, after }, fetchPolicy: 'no-cache' });
  const [restore] = useMutation(RESTORE);
  const [purge] = useMutation(PURGE);
  return (
    <BinPage
      query={query}
      page={query.data?.project?.deletedDocuments}
      next={(cursor) => <DeletedDocuments after={cursor} />}
      restore={(id) => restore({ variables: { id } })}
      purge={project.role === 'OWNER' ? (id) => purge({ variables: { id } }) : undefined}
    />
  );
}

export function DocumentBin() {
  const t = useTranslations('projects.bin');
  return (
    <Bin description={t('documents')}>
      <DeletedDocuments />
    </Bin>
  );
}
