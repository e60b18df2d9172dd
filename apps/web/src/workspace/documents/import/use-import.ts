import { CombinedGraphQLErrors } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { InputError, plainText, type Place } from '@sintez/core/derivation';
import { decodeText, MAX_FILE_BYTES } from '@sintez/core/formats';
import { useLocale, useTranslations } from 'next-intl';
import { useErrorText } from '../../../api/use-error-text.ts';
import { useToast } from '../../../ui/toast.tsx';
import { useProject } from '../../frame/project.ts';
import { useDocumentCommands } from '../use-document-commands.ts';
import { importReport, type ImportNote } from './import-report.tsx';
import { planImport, type Remark, type TextFile } from './importers.ts';

/** Imports all the files that it can, says what went wrong, and gives the id of the first new document. */
export function useImport() {
  const t = useTranslations('workspace');
  const locale = useLocale();
  const errorText = useErrorText();
  const toast = useToast();
  const to = { client: useApolloClient(), projectId: useProject().id, commands: useDocumentCommands() };

  function remarkOf(error: unknown): Remark {
    if (error instanceof InputError) {
      const [{ message, place }] = error.diagnostics;
      return { message: plainText(message, locale), line: place?.line };
    }
    const place = CombinedGraphQLErrors.is(error) ? error.errors[0]?.extensions?.place : undefined;
    return { message: errorText(error), line: (place as Place | undefined)?.line };
  }

  return async (chosen: readonly File[]): Promise<string | undefined> => {
    const notes: ImportNote[] = [];
    const note = (file: string, { message: reason, line = 0 }: Remark, refused: boolean) =>
      notes.push({ text: t(line ? 'importFailedAt' : 'importFailed', { file, reason, line }), refused });

    const files: TextFile[] = [];
    for (const file of chosen) {
      try {
        if (file.size > MAX_FILE_BYTES)
          throw new Error(t('fileTooLarge', { megabytes: Math.round(MAX_FILE_BYTES / 2 ** 20) }));
        files.push({ fileName: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer())) });
      } catch (error) {
        note(file.name, remarkOf(error), true);
      }
    }
    let first: string | undefined;
    for (const { file, importer, siblings } of planImport(files)) {
      try {
        const { id, warnings } = await importer.add(file, siblings, to);
        first ??= id;
        for (const warning of warnings) note(file.fileName, warning, false);
      } catch (error) {
        note(file.fileName, remarkOf(error), true);
      }
    }
    if (!first && notes.length === 1) toast(notes[0]!.text, 'danger');
    else if (notes.length) importReport({ projectId: to.projectId, notes });
    return first;
  };
}
