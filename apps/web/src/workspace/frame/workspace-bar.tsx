import { Send, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { SubmitDialog } from '../../courses/submit-dialog.tsx';
import { ShareDialog } from '../../projects/share-dialog.tsx';
import { PageTitle } from '../../shell/page-title.tsx';
import { Button } from '../../ui/button.tsx';
import { Faces } from '../live/faces.tsx';
import type { Person } from '../live/presence.ts';
import styles from './frame.module.css';
import { useProject } from './project.ts';

interface Props {
  title: string;
  people?: readonly Person[];
  status?: ReactNode;
  /** The open document's own buttons. */
  tools?: ReactNode;
  /** A submission holds only what the server has. */
  unsent?: boolean;
}

export function WorkspaceBar({ title, people = [], status, tools, unsent }: Props) {
  const t = useTranslations('workspace');
  const { id, canEdit, work } = useProject();
  const [sharing, setSharing] = useState(false);
  const [submitting, setSubmitting] = useState(false);
  return (
    <div className={styles.bar}>
      <PageTitle>{title}</PageTitle>
      <h1>{title}</h1>
      {status}
      <div className={styles.actions}>
        <Faces people={people} />
        {tools}
        {!work && (
          <Button icon={UserPlus} onClick={() => setSharing(true)}>
            <span className={styles.label}>{t('share')}</span>
          </Button>
        )}
        {canEdit && (
          <Button variant="primary" icon={Send} disabled={unsent} onClick={() => setSubmitting(true)}>
            <span className={styles.label}>{t('submit')}</span>
          </Button>
        )}
      </div>
      <ShareDialog projectId={id} open={sharing} onOpenChange={setSharing} />
      <SubmitDialog projectId={id} open={submitting} onOpenChange={setSubmitting} />
    </div>
  );
}
