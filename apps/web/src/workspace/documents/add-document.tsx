import { InputError, plainText } from '@sintez/core/derivation';
import { decodeText, importFunctionText, MAX_FILE_BYTES } from '@sintez/core/formats';
import { DOCUMENT_KINDS, type DocumentKind } from '@sintez/documents';
import { ListOrdered, Plus, Upload } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { useErrorText } from '../../api/use-error-text.ts';
import { Button } from '../../ui/button.tsx';
import { useToast } from '../../ui/toast.tsx';
import { VariantDialog } from '../../variants/variant-dialog.tsx';
import { documentPath, useProject } from '../frame/project.ts';
import styles from './documents.module.css';
import { useDocumentCommands } from './use-document-commands.ts';

/** The buttons that add a document, empty, from a variant or from a file, and open it. */
export function AddDocument({ prominent, onAdded }: { prominent?: boolean; onAdded?(): void }) {
  const t = useTranslations('workspace');
  const variants = useTranslations('variants');
  const locale = useLocale();
  const project = useProject();
  const commands = useDocumentCommands();
  const router = useRouter();
  const toast = useToast();
  const errorText = useErrorText();
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [choosing, setChoosing] = useState(false);

  async function add(create: () => Promise<string>, file?: string): Promise<void> {
    setBusy(true);
    try {
      router.push(documentPath(project.id, await create()));
      setChoosing(false);
      onAdded?.();
    } catch (error) {
      const fault = error instanceof InputError ? error.diagnostics[0] : undefined;
      const reason = fault ? plainText(fault.message, locale) : errorText(error);
      const line = fault?.place?.line;
      toast(
        file ? t(line ? 'importFailedAt' : 'importFailed', { file, reason, line: line ?? 0 }) : reason,
        'danger',
      );
    }
    setBusy(false);
  }

  function freeTitle(kind: DocumentKind, number = 1): string {
    const title = t(`kinds.${kind}.title`, { number });
    return project.documents.some((document) => document.title === title)
      ? freeTitle(kind, number + 1)
      : title;
  }

  async function createFrom(file: File): Promise<string> {
    if (file.size > MAX_FILE_BYTES)
      throw new Error(t('tooLarge', { megabytes: Math.round(MAX_FILE_BYTES / 2 ** 20) }));
    const source = importFunctionText(decodeText(new Uint8Array(await file.arrayBuffer())), file.name);
    return commands.create('FUNCTION', file.name.replace(/(?<=.)\.\w+$/, ''), source);
  }

  return (
    <div className={prominent ? styles.addProminent : styles.add}>
      {DOCUMENT_KINDS.map((kind) => (
        <Button
          key={kind}
          icon={Plus}
          variant={prominent ? 'primary' : 'ghost'}
          disabled={busy}
          onClick={() => add(() => commands.create(kind, freeTitle(kind)))}
        >
          {t(`kinds.${kind}.new`)}
        </Button>
      ))}
      <Button
        icon={ListOrdered}
        variant={prominent ? 'secondary' : 'ghost'}
        disabled={busy}
        onClick={() => setChoosing(true)}
      >
        {variants('choose')}
      </Button>
      <VariantDialog
        open={choosing}
        onOpenChange={setChoosing}
        busy={busy}
        onPick={(title, source) => add(() => commands.create('FUNCTION', title, source))}
      />
      <Button
        icon={Upload}
        variant={prominent ? 'secondary' : 'ghost'}
        disabled={busy}
        onClick={() => picker.current?.click()}
      >
        {t('import')}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".fn,.csv,.tsv,.pla,.txt"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void add(() => createFrom(file), file.name);
          // So that the same file can be chosen again once it is corrected.
          target.value = '';
        }}
      />
    </div>
  );
}
