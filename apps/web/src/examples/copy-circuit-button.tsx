'use client';

import { useApolloClient } from '@apollo/client/react';
import type { Diagram } from '@sintez/core/diagram';
import { circuitSnapshot } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ComponentProps } from 'react';
import { useSession } from '../account/viewer.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { graphql } from '../generated/gql.ts';
import { CREATE_PROJECT } from '../projects/operations.ts';
import { Button } from '../ui/button.tsx';

const CREATE_CIRCUIT = graphql(`
  mutation CreateExampleCircuit($projectId: ID!, $title: String!, $content: JSON) {
    createDocument(projectId: $projectId, kind: CIRCUIT, title: $title, content: $content) {
      id
    }
  }
`);

interface Props extends Pick<ComponentProps<typeof Button>, 'size' | 'variant'> {
  id: string;
  name: string;
  diagram: Diagram;
}

/** Opens a new project that holds an example's circuit. */
export function CopyCircuitButton({ id, name, diagram, ...look }: Props) {
  const t = useTranslations('examples');
  const [client, router, attempt] = [useApolloClient(), useRouter(), useAttempt()];
  const { viewer } = useSession();
  const [busy, setBusy] = useState(false);

  async function copy() {
    if (!viewer) return router.push(`/sign-up?next=/examples/${id}`);
    setBusy(true);
    try {
      const { data } = await client.mutate({ mutation: CREATE_PROJECT, variables: { name } });
      const variables = { projectId: data!.createProject.id, title: name, content: circuitSnapshot(diagram) };
      await client.mutate({ mutation: CREATE_CIRCUIT, variables });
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
