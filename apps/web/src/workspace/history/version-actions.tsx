import { useMutation } from '@apollo/client/react';
import { CopyPlus, Pencil, RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useAttempt } from '../../api/use-attempt.ts';
import type { ListedVersionFragment } from '../../generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { useToast } from '../../ui/toast.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { documentPath, useProject, type ListedDocument } from '../frame/project.ts';
import { COPY_VERSION, RENAME_VERSION, RESTORE_VERSION } from './operations.ts';

interface Props {
  document: ListedDocument;
  version: ListedVersionFragment;
  onRenamed(): Promise<unknown>;
  onRestored(): void;
}

export function VersionActions({ document, version: { id, name }, onRenamed, onRestored }: Props) {
  const t = useTranslations('history');
  const project = useProject();
  const router = useRouter();
  const toast = useToast();
  const attempt = useAttempt();
  const dialogs = useDialogs<'rename' | 'copy'>();
  const [rename] = useMutation(RENAME_VERSION);
  const [copy] = useMutation(COPY_VERSION);
  const [restoreVersion, restoring] = useMutation(RESTORE_VERSION, { variables: { id } });
  const renaming = t(name ? 'rename' : 'giveName');

  async function restore() {
    await restoreVersion();
    onRestored();
    toast(t('restored'));
  }

  async function openCopy(title: string) {
    const { data } = await copy({ variables: { id, title } });
    router.push(documentPath(project.id, data!.copyVersion.id));
  }

  return (
    <footer>
      <Button icon={Pencil} onClick={() => dialogs.show('rename')}>
        {renaming}
      </Button>
      {document.kind !== 'WORKSHEET' && (
        <Button icon={CopyPlus} onClick={() => dialogs.show('copy')}>
          {t('copy')}
        </Button>
      )}
      <Button variant="primary" icon={RotateCcw} busy={restoring.loading} onClick={() => attempt(restore())}>
        {t('restore')}
      </Button>
      <NameDialog
        {...dialogs.stateOf('rename')}
        title={renaming}
        label={t('name')}
        hint={t('nameHint')}
        initial={name ?? undefined}
        submitLabel={t('save')}
        onSubmit={(text) => rename({ variables: { id, name: text } }).then(onRenamed)}
      />
      <NameDialog
        {...dialogs.stateOf('copy')}
        title={t('copy')}
        label={t('copyLabel')}
        initial={t('copyTitle', { title: document.title })}
        submitLabel={t('open')}
        onSubmit={openCopy}
      />
    </footer>
  );
}
