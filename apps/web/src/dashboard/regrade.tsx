import { useMutation } from '@apollo/client/react';
import { RefreshCw } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { useState } from 'react';
import { useAttempt } from '../api/use-attempt.ts';
import type { PreviewRegradeMutation } from '../generated/graphql.ts';
import { isConflict } from '../grading/conflict.ts';
import { Button } from '../ui/button.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Table } from '../ui/table.tsx';
import { useToast } from '../ui/toast.tsx';
import styles from './dashboard.module.css';
import type { Column } from './grid-row.tsx';
import { PREVIEW_REGRADE, REGRADE } from './operations.ts';

/** Checks the class again, and changes nothing until the changes have been seen. */
export function RegradeButton({ id, steps }: { id: string; steps: Column[] }) {
  const t = useTranslations('dashboard.regrade');
  const format = useFormatter();
  const attempt = useAttempt();
  const toast = useToast();
  const [preview, setPreview] = useState<PreviewRegradeMutation['previewRegrade']>();
  const [check, { loading }] = useMutation(PREVIEW_REGRADE, { variables: { id }, fetchPolicy: 'no-cache' });
  const [regrade] = useMutation(REGRADE);

  async function look() {
    const found = (await check()).data!.previewRegrade;
    setPreview(found.changes.length ? found : undefined);
    if (!found.changes.length) toast(t('same', { checked: found.checked }));
  }
  async function apply(token: string) {
    await regrade({ variables: { id, token } }).catch(async (error: unknown) => {
      if (!isConflict(error)) throw error;
      await look();
      throw new Error(t('outdated'));
    });
    toast(t('done'));
  }
  const shown = (score?: number | null) => (score == null ? '—' : format.number(score));

  return (
    <>
      <Button icon={RefreshCw} busy={loading} onClick={() => attempt(look())}>
        {t('start')}
      </Button>
      {preview && (
        <FormDialog
          open
          wide="extra"
          onOpenChange={() => setPreview(undefined)}
          title={t('title')}
          description={t('summary', { checked: preview.checked, changed: preview.changes.length })}
          submitLabel={t('apply')}
          onSubmit={() => apply(preview.token)}
        >
          <div className={styles.changes}>
            <Table label={t('title')} columns={[t('who'), t('before'), t('after'), t('steps')]}>
              {preview.changes.map((change) => (
                <tr key={change.submission.id}>
                  <th scope="row">{change.submission.authors.map(({ name }) => name).join(', ')}</th>
                  <td>{shown(change.before)}</td>
                  <td>{change.manual ? t('manual') : <b>{shown(change.after)}</b>}</td>
                  <td>
                    {steps.flatMap((step) => (change.steps.includes(step.id) ? step.title : [])).join('; ') ||
                      '—'}
                  </td>
                </tr>
              ))}
            </Table>
          </div>
        </FormDialog>
      )}
    </>
  );
}
