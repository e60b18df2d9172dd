import { useApolloClient } from '@apollo/client/react';
import { useEffect, useState } from 'react';
import { useProject } from '../frame/project.ts';
import { IS_CURRENT } from './operations.ts';

const PAUSE_MILLISECONDS = 300;

/** A PLA or a circuit that the server's jobs work on. */
export interface Subject {
  documentId: string;
  canEdit: boolean;
  /** The server has what this person sees. */
  settled: boolean;
  /** A new value after each edit that may change the functions. */
  revision: unknown;
}

export const useTitle = ({ documentId }: Subject): string =>
  useProject().documents.find(({ id }) => id === documentId)?.title ?? '';

/** Whether the document has changed since the job began. Only the server can tell, for it keeps the job's design. */
export function useIsOutdated({ settled, revision }: Subject, id?: string): boolean {
  const client = useApolloClient();
  const [outdated, setOutdated] = useState<string>();
  useEffect(() => {
    if (!id || !settled) return;
    let isWanted = true;
    const ask = async () => {
      const { data } = await client.query({ query: IS_CURRENT, variables: { id }, fetchPolicy: 'no-cache' });
      if (isWanted && data?.job && 'current' in data.job) setOutdated(data.job.current ? undefined : id);
    };
    // A lost connection is shown by the job's subscription.
    const timer = setTimeout(() => ask().catch(() => undefined), PAUSE_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [client, id, settled, revision]);
  return id !== undefined && outdated === id;
}
