import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { Button } from '../../../ui/button.tsx';
import { Dialog, DialogActions } from '../../../ui/dialog.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { useProject } from '../../frame/project.ts';
import styles from './import-report.module.css';

export interface ImportNote {
  text: string;
  /** The file was not imported. */
  refused: boolean;
}

/** Kept outside React, since an import replaces the page that started it. */
export const importReport = makeVar<{ projectId: string; notes: ImportNote[] } | undefined>(undefined);

export function ImportReport() {
  const t = useTranslations('files.import');
  const report = useReactiveVar(importReport);
  if (report?.projectId !== useProject().id) return null;
  const close = () => void importReport(undefined);
  const refused = report.notes.filter((note) => note.refused).length;
  return (
    <Dialog
      open
      wide
      onOpenChange={close}
      title={refused ? t('refused', { count: refused }) : t('warned')}
      description={refused ? undefined : t('check')}
    >
      <ul className={styles.notes}>
        {report.notes.map((note, at) => (
          <li key={at}>
            <Notice tone={note.refused ? 'danger' : 'warning'}>{note.text}</Notice>
          </li>
        ))}
      </ul>
      <DialogActions>
        <Button variant="primary" onClick={close}>
          {t('done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
