import type { ApolloClient } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { PencilRuler, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { use, useState } from 'react';
import { useSession } from '../../account/viewer.tsx';
import { useAttempt } from '../../api/use-attempt.ts';
import { CREATE_PROJECT, DELETE_PROJECT } from '../../projects/operations.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { documentPath, ProjectContext } from '../frame/project.ts';

const MAX_TITLE = 60;

interface Props {
  caption: string;
  /** Of the button, where it opens something other than the figure beside it. */
  label?: string;
  icon?: LucideIcon;
  /** The label is written on the button. */
  worded?: boolean;
  /** Makes the document, and gives its id. */
  create(client: ApolloClient, place: { projectId: string; title: string }): Promise<string>;
}

/** Copies a figure into the project at hand if the viewer may edit it, or else into a new one. */
export function OpenButton({ caption, label, icon = PencilRuler, worded, create }: Props) {
  const t = useTranslations('files');
  const { viewer } = useSession();
  const project = use(ProjectContext);
  const client = useApolloClient();
  const router = useRouter();
  const attempt = useAttempt();
  const [busy, setBusy] = useState(false);
  if (!viewer || project?.solverOpen === false) return null;

  const title =
    caption.length > MAX_TITLE ? `${caption.slice(0, MAX_TITLE).replace(/[,.:;]?\s\S*$/, '')}…` : caption;

  async function openIn(projectId: string): Promise<void> {
    router.push(documentPath(projectId, await create(client, { projectId, title })));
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

  if (label && worded)
    return (
      <Button icon={icon} size="sm" variant="ghost" busy={busy} onClick={onClick}>
        {label}
      </Button>
    );
  return <IconButton icon={icon} size="sm" label={label ?? t('open')} busy={busy} onClick={onClick} />;
}
