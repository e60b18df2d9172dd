import { useMutation, useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { graphql } from '../generated/gql.ts';
import { Bin, BinPage } from './bin-dialog.tsx';
import { PROJECT_LIST } from './operations.ts';

const DELETED = graphql(`
  query DeletedProjects($after: String) {
    deletedProjects(after: $after) {
      ...BinContent
    }
  }
`);

const RESTORE = graphql(`
  mutation RestoreProject($id: ID!) {
    restoreProject(id: $id) {
      id
    }
  }
`);

const PURGE = graphql(`
  mutation PurgeProject($id: ID!) {
    purgeProject(id: $id)
  }
`);

function DeletedProjects({ after }: { after?: string | null }) {
  const query = useQuery(DELETED, { variables: { after }, fetchPolicy: 'no-cache' });
  const [restore] = useMutation(RESTORE, { refetchQueries: [PROJECT_LIST] });
  const [purge] = useMutation(PURGE);
  return (
    <BinPage
      query={query}
      page={query.data?.deletedProjects}
      next={(cursor) => <DeletedProjects after={cursor} />}
      restore={(id) => restore({ variables: { id } })}
      purge={(id) => purge({ variables: { id } })}
    />
  );
}

export function ProjectBin() {
  const t = useTranslations('projects.bin');
  return (
    <Bin description={t('projects')}>
      <DeletedProjects />
    </Bin>
  );
}
