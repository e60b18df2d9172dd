import { useApolloClient, useQuery } from '@apollo/client/react';
import { useState } from 'react';
import type { VersionListQuery } from '../../generated/graphql.ts';
import { VERSIONS } from './operations.ts';

type Page = NonNullable<VersionListQuery['document']>['versions'];

/** Versions come and go by themselves, so the list is read anew each time, and kept out of the cache. */
export function useVersions(id: string, namedOnly: boolean) {
  const client = useApolloClient();
  const variables = { id, namedOnly };
  const query = useQuery(VERSIONS, { variables, fetchPolicy: 'no-cache' });
  const first = query.data?.document?.versions;
  const [later, setLater] = useState<{ first?: Page; pages: Page[] }>({ pages: [] });
  const pages = first && [first, ...(later.first === first ? later.pages : [])];

  async function fetchMore(more: { variables: { after?: string | null } }) {
    const { data } = await client.query({
      query: VERSIONS,
      variables: { ...variables, ...more.variables },
      fetchPolicy: 'no-cache',
    });
    if (pages && data?.document) setLater({ first, pages: [...pages.slice(1), data.document.versions] });
  }

  return {
    query,
    versions: pages?.flatMap(({ nodes }) => nodes),
    more: pages && { page: pages.at(-1)!.pageInfo, query: { loading: query.loading, fetchMore } },
  };
}
