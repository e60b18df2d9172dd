import { CIRCUIT_EXTENSIONS } from '@sintez/core/circuit-files';
import { DOCUMENT_KINDS, type DocumentKind } from '@sintez/documents';
import { ListOrdered, Plus, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { Button } from '../../ui/button.tsx';
import { FilePicker } from '../../ui/file-picker.tsx';
import layout from '../../ui/layout.module.css';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { VariantDialog } from '../../variants/variant-dialog.tsx';
import { documentPath, useProject } from '../frame/project.ts';
import styles from './documents.module.css';
import { ImportReport } from './import/import-report.tsx';
import { IMPORT_EXTENSIONS } from './import/importers.ts';
import { useImport } from './import/use-import.ts';
import { KINDS } from './kinds.ts';
import { useDocumentCommands } from './use-document-commands.ts';

/** A worksheet comes only with an assignment. */
type NewKind = Exclude<DocumentKind, 'WORKSHEET'>;
const NEW_KINDS = DOCUMENT_KINDS.filter((kind) => kind !== 'WORKSHEET');

/** Adds a document, empty, from a variant or from files, and opens it: by a menu, or `prominent` by buttons. */
export function AddDocument({ prominent, onAdded }: { prominent?: boolean; onAdded?(): void }) {
  const t = useTranslations('workspace');
  const variants = useTranslations('variants');
  const project = useProject();
  const commands = useDocumentCommands();
  const importFiles = useImport();
  const router = useRouter();
  const attempt = useAttempt();
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [choosing, setChoosing] = useState(false);

  function add(creation: Promise<string | undefined>): void {
    const open = (id?: string) => {
      if (!id) return;
      router.push(documentPath(project.id, id));
      setChoosing(false);
      onAdded?.();
    };
    setBusy(true);
    attempt(creation.then(open).finally(() => setBusy(false)));
  }

  function freeTitle(kind: NewKind, number = 1): string {
    const title = t(`kinds.${kind}.title`, { number });
    return project.documents.some((document) => document.title === title)
      ? freeTitle(kind, number + 1)
      : title;
  }

  const kinds = NEW_KINDS.filter((kind) => project.solverOpen || kind === 'CIRCUIT').map((kind) => ({
    icon: KINDS[kind].icon,
    label: t(`kinds.${kind}.new`),
    run: () => add(commands.create(kind, freeTitle(kind))),
  }));
  const sources = [
    ...(project.solverOpen
      ? [{ icon: ListOrdered, label: variants('choose'), run: () => setChoosing(true) }]
      : []),
    { icon: Upload, label: t('import'), run: () => picker.current?.click() },
  ];
  const buttons = (actions: typeof kinds, variant: 'primary' | 'secondary') => (
    <div className={styles.addProminent}>
      {actions.map(({ icon, label, run }) => (
        <Button key={label} icon={icon} variant={variant} disabled={busy} onClick={run}>
          {label}
        </Button>
      ))}
    </div>
  );
  const items = (actions: typeof kinds) =>
    actions.map(({ icon, label, run }) => (
      <MenuItem key={label} icon={icon} onSelect={run}>
        {label}
      </MenuItem>
    ));

  return (
    <div className={prominent ? layout.stack : styles.add}>
      {prominent ? (
        <>
          {buttons(kinds, 'primary')}
          {buttons(sources, 'secondary')}
        </>
      ) : (
        <Menu
          trigger={
            <Button icon={Plus} variant="ghost" busy={busy}>
              {t('new')}
            </Button>
          }
        >
          {items(kinds)}
          <MenuSeparator />
          {items(sources)}
        </Menu>
      )}
      <VariantDialog
        open={choosing}
        onOpenChange={setChoosing}
        busy={busy}
        onPick={(title, source) => add(commands.create('FUNCTION', title, source))}
      />
      <ImportReport />
      <FilePicker
        ref={picker}
        multiple
        accept={(project.solverOpen ? IMPORT_EXTENSIONS : CIRCUIT_EXTENSIONS).join()}
        onPick={(files) => add(importFiles(files))}
      />
    </div>
  );
}
