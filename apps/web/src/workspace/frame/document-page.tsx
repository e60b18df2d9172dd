'use client';

import { CloudOff, FileX2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { Suspense, useState } from 'react';
import { useViewer } from '../../account/viewer.tsx';
import { personColor } from '../../ui/avatar.tsx';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Notice } from '../../ui/notice.tsx';
import { CommentsButton } from '../comments/comments-button.tsx';
import { CommentsPanel } from '../comments/comments-panel.tsx';
import { CommentsProvider } from '../comments/comments-provider.tsx';
import { KINDS } from '../documents/kinds.ts';
import { HistoryButton } from '../history/history-button.tsx';
import { usePeers } from '../live/presence.ts';
import { SaveStatus } from '../live/save-status.tsx';
import { useLiveDocument } from '../live/use-live-document.ts';
import styles from './frame.module.css';
import { Opening } from './opening.tsx';
import { useProject, type ListedDocument } from './project.ts';
import { WorkspaceBar } from './workspace-bar.tsx';

function Gone() {
  const t = useTranslations('workspace.gone');
  const { name } = useProject();
  return (
    <>
      <WorkspaceBar title={name} />
      <EmptyState icon={FileX2} title={t('title')}>
        {t('text')}
      </EmptyState>
    </>
  );
}

function OpenDocument({ document }: { document: ListedDocument }) {
  const t = useTranslations('workspace');
  const project = useProject();
  const { id, name } = useViewer();
  const { live, state, discardUnsent } = useLiveDocument(document.id, { id, name, color: personColor(id) });
  const peers = usePeers(live?.awareness);
  const canEdit = state.access ? state.access === 'edit' : project.canEdit;
  const { Editor } = KINDS[document.kind];

  if (state.access === 'none' && !state.unsent) return <Gone />;
  return (
    <CommentsProvider documentId={document.id}>
      <WorkspaceBar
        title={document.title}
        people={peers.filter((peer) => peer.id !== id)}
        status={state.access !== 'none' && <SaveStatus state={state} />}
        tools={
          <>
            <CommentsButton />
            <HistoryButton document={document} live={live} canEdit={canEdit} />
          </>
        }
        unsent={state.unsent}
      />
      {state.unsent && (!canEdit || state.tooLarge) && (
        <div className={styles.refused}>
          <Notice tone="warning">{t(canEdit ? 'tooLarge' : 'refused')}</Notice>
          <Button onClick={discardUnsent}>{t('discard')}</Button>
        </div>
      )}
      {live && state.loaded ? (
        <div className={styles.document}>
          <div className={styles.editor}>
            <Suspense key={live.doc.guid} fallback={<Opening />}>
              <Editor live={live} canEdit={canEdit} saved={state.connection === 'online' && !state.unsent} />
            </Suspense>
          </div>
          <CommentsPanel live={live} />
        </div>
      ) : state.connection === 'offline' ? (
        <EmptyState icon={CloudOff} title={t('noCopy.title')}>
          {t('noCopy.text')}
        </EmptyState>
      ) : (
        <Opening />
      )}
    </CommentsProvider>
  );
}

export function DocumentPage() {
  const { documentId } = useParams<{ documentId: string }>();
  const listed = useProject().documents.find(({ id }) => id === documentId);
  // A document that leaves the list stays open until its socket is refused: it may hold unsent edits.
  const [last, setLast] = useState(listed);
  if (listed && listed !== last) setLast(listed);
  const document = listed ?? (last?.id === documentId ? last : undefined);
  // One that comes back from the bin needs a new socket.
  const [stay, setStay] = useState({ isListed: Boolean(listed), returns: 0 });
  if (stay.isListed !== Boolean(listed))
    setStay({ isListed: Boolean(listed), returns: stay.returns + (listed ? 1 : 0) });
  return document ? <OpenDocument key={`${document.id} ${stay.returns}`} document={document} /> : <Gone />;
}
