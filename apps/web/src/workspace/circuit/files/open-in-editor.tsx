import { useApolloClient } from '@apollo/client/react';
import type { Netlist } from '@sintez/core/circuit';
import { PencilRuler } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { use, useState } from 'react';
import { useSession } from '../../../account/viewer.tsx';
import { useAttempt } from '../../../api/use-attempt.ts';
import { graphql } from '../../../generated/gql.ts';
import { CREATE_PROJECT, DELETE_PROJECT } from '../../../projects/operations.ts';
import { IconButton } from '../../../ui/button.tsx';
import { documentPath, ProjectContext } from '../../frame/project.ts';

const OPEN = graphql(`
  mutation OpenCircuit($projectId: ID!, $title: String!, $circuit: JSON!) {
    openCircuit(projectId: $projectId, title: $title, circuit: $circuit) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

const MAX_TITLE = 60;

/** Copies a circuit into the project at hand if the viewer may edit it, or else into a new one. */
export function OpenInEditor({ circuit, caption }: { circuit: Netlist; caption: string }) {
  const t = useTranslations('files');
  const { viewer } = useSession();
  const project = use(ProjectContext);
  const client = useApolloClient();
  const router = useRouter();
  const attempt = useAttempt();
  const [busy, setBusy] = useState(false);
  if (!viewer) return null;

  const title =
    caption.length > MAX_TITLE ? `${caption.slice(0, MAX_TITLE).replace(/[,.:;]?\s\S*$/, '')}…` : caption;

  async function openIn(projectId: string): Promise<void> {
    const { data } = await client.mutate({ mutation: OPEN, variables: { projectId, title, circuit } });
    router.push(documentPath(projectId, data!.openCircuit.id));
  }

  async function open(): Promise<void> {
    if (project?.canEdit) return openIn(project.id);
    const { data } = await client.mutate({ mutation: CREATE_PROJECT, variables: { name: title } });
    const { id } = data!.createProject;
    await openIn(id).catch(async (error) => {
      await client.mutate({ mutation: DELETE_PROJECT, variables: { id } });
      throw error;
    });
  }

  function onClick(): void {
    setBusy(true);
    attempt(open().finally(() => setBusy(false)));
  }

  return <IconButton icon={PencilRuler} size="sm" label={t('open')} busy={busy} onClick={onClick} />;
}
