import { useApolloClient } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { CREATE_FIRST_DOCUMENT, CREATE_PROJECT } from './operations.ts';

/** Creates a project with one function in it, and opens it. */
export function useStartProject() {
  const title = useTranslations('projects')('firstDocument');
  const client = useApolloClient();
  const router = useRouter();
  return async (name: string, source?: string) => {
    const { data } = await client.mutate({ mutation: CREATE_PROJECT, variables: { name } });
    const projectId = data!.createProject.id;
    await client.mutate({ mutation: CREATE_FIRST_DOCUMENT, variables: { projectId, title, source } });
    router.push(`/projects/${projectId}`);
  };
}
