import { CombinedGraphQLErrors } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { Upload } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { graphql } from '../../generated/gql.ts';
import { Button } from '../../ui/button.tsx';
import { saveFile } from '../../ui/download.ts';
import { FilePicker } from '../../ui/file-picker.tsx';
import { useToast } from '../../ui/toast.tsx';

const EXPORT = graphql(`
  query ExportProject($id: ID!, $automaticVersions: Boolean!) {
    project(id: $id) {
      name
    }
    exportProject(id: $id, automaticVersions: $automaticVersions)
  }
`);

const isTooLarge = (error: unknown) =>
  CombinedGraphQLErrors.is(error) && error.errors[0]?.extensions?.key === 'projectFile.tooLargeToExport';

/** Saves a project as a file. One that is too large goes without its automatic versions, and says so. */
export function useExportProject() {
  const t = useTranslations('history.file');
  const client = useApolloClient();
  const toast = useToast();

  async function save(id: string, automaticVersions: boolean) {
    const { data } = await client.query({
      query: EXPORT,
      variables: { id, automaticVersions },
      fetchPolicy: 'no-cache',
    });
    saveFile(
      new Blob([data!.exportProject], { type: 'application/json' }),
      `${data!.project!.name}.sintez.json`,
    );
  }

  return (projectId: string): Promise<void> =>
    save(projectId, true).catch(async (error: unknown) => {
      if (!isTooLarge(error)) throw error;
      await save(projectId, false);
      toast(t('withoutAutomatic'));
    });
}

export function ImportProjectButton() {
  const t = useTranslations('history.file');
  const locale = useLocale();
  const router = useRouter();
  const attempt = useAttempt();
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);

  async function send(body: File) {
    const response = await fetch('/api/projects', {
      method: 'POST',
      headers: { 'accept-language': locale },
      body,
    });
    // A proxy's refusal is not JSON.
    const { id, message }: { id?: string; message?: string } = await response.json().catch(() => ({}));
    if (!id) throw new Error(message ?? t('failed', { status: response.status }));
    router.push(`/projects/${id}`);
  }

  return (
    <>
      <Button icon={Upload} busy={busy} onClick={() => picker.current?.click()}>
        {t('import')}
      </Button>
      <FilePicker
        ref={picker}
        accept=".json,application/json"
        onPick={([file]) => {
          setBusy(true);
          attempt(send(file).finally(() => setBusy(false)));
        }}
      />
    </>
  );
}
