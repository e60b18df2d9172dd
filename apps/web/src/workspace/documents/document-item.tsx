import { Copy, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useParams, useRouter } from 'next/navigation';
import { useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { ActionsMenu } from '../../ui/actions-menu.tsx';
import { Confirm } from '../../ui/confirm.tsx';
import { MenuItem } from '../../ui/menu.tsx';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { documentPath, useProject, type ListedDocument } from '../frame/project.ts';
import styles from './documents.module.css';
import { KINDS } from './kinds.ts';
import { useDocumentCommands } from './use-document-commands.ts';

export function DocumentItem({
  document: { id, kind, title },
  onOpen,
}: {
  document: ListedDocument;
  onOpen(): void;
}) {
  const t = useTranslations('workspace');
  const common = useTranslations('common');
  const projects = useTranslations('projects');
  const attempt = useAttempt();
  const project = useProject();
  const router = useRouter();
  const commands = useDocumentCommands();
  const isOpen = useParams().documentId === id;
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = () => setDialog(undefined);
  const Icon = KINDS[kind].icon;

  async function duplicate(): Promise<void> {
    router.push(documentPath(project.id, await commands.duplicate(id)));
    onOpen();
  }

  async function remove(): Promise<void> {
    await commands.remove(id);
    if (isOpen) router.replace(`/projects/${project.id}`);
  }

  return (
    <li className={styles.item}>
      <Link
        href={documentPath(project.id, id)}
        aria-current={isOpen ? 'page' : undefined}
        title={title}
        onClick={onOpen}
      >
        <Icon size={16} />
        <span>{title}</span>
      </Link>
      {project.canEdit && kind !== 'WORKSHEET' && (
        <ActionsMenu name={title}>
          <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
            {common('rename')}
          </MenuItem>
          <MenuItem icon={Copy} onSelect={() => attempt(duplicate())}>
            {projects('duplicate')}
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
            {common('delete')}
          </MenuItem>
        </ActionsMenu>
      )}
      <NameDialog
        open={dialog === 'rename'}
        onOpenChange={close}
        title={t('renameTitle')}
        label={t('titleField')}
        initial={title}
        submitLabel={common('save')}
        onSubmit={(name) => commands.rename(id, name)}
      />
      <Confirm
        open={dialog === 'delete'}
        onOpenChange={close}
        title={t('deleteTitle', { title })}
        description={projects('bin.documentText')}
        confirmLabel={common('delete')}
        onConfirm={remove}
      />
    </li>
  );
}
