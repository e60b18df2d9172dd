import { useApolloClient } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ComponentProps } from 'react';
import { useSession } from '../account/viewer.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { graphql } from '../generated/gql.ts';
import { CREATE_PROJECT } from '../projects/operations.ts';
import { Button } from '../ui/button.tsx';

const CREATE_DRAWING = graphql(`
  mutation CreateExampleDrawing($projectId: ID!, $kind: DocumentKind!, $title: String!, $content: JSON) {
    createDocument(projectId: $projectId, kind: $kind, title: $title, content: $content) {
      id
    }
  }
`);

export interface CopyProps extends Pick<ComponentProps<typeof Button>, 'size' | 'variant'> {
  id: string;
  name: string;
}

interface Props extends CopyProps {
  kind: 'CIRCUIT' | 'AUTOMATON' | 'GSA' | 'MICROPROGRAM';
  snapshot(): unknown;
}

/** Opens a new project that holds an example's drawing or microprogram. */
export function CopyDrawingButton({ id, name, kind, snapshot, ...look }: Props) {
  const t = useTranslations('examples');
  const [client, router, attempt] = [useApolloClient(), useRouter(), useAttempt()];
  const { viewer } = useSession();
  const [busy, setBusy] = useState(false);

  async function copy() {
    if (!viewer) return router.push(`/sign-up?next=/examples/${id}`);
    setBusy(true);
    try {
      const { data } = await client.mutate({ mutation: CREATE_PROJECT, variables: { name } });
      const variables = { projectId: data!.createProject.id, kind, title: name, content: snapshot() };
      await client.mutate({ mutation: CREATE_DRAWING, variables });
      router.push(`/projects/${variables.projectId}`);
    } catch (error) {
      setBusy(false);
      throw error;
    }
  }

  return (
    <Button
      busy={busy}
      disabled={viewer === undefined}
      aria-label={t('copyOf', { name })}
      onClick={() => attempt(copy())}
      {...look}
    >
      {t('copy')}
    </Button>
  );
}
