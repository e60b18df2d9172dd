import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { ArrowLeft } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useEffect } from 'react';
import { PaneHeader } from '../frame/panes.tsx';
import { useProject } from '../frame/project.ts';
import { AddDocument } from './add-document.tsx';
import { DocumentBin } from './document-bin.tsx';
import { DocumentItem } from './document-item.tsx';
import styles from './documents.module.css';

/** Where the open document's editor may list its parts. */
export const outlineSlot = makeVar<HTMLElement | null>(null);
const mountSlot = (element: HTMLElement | null) => void outlineSlot(element);

export function DocumentList({ onOpen }: { onOpen(): void }) {
  const t = useTranslations('workspace');
  const { name, documents, canEdit } = useProject();
  // React gives a portal's events to its editor, so the slot listens for itself.
  const slot = useReactiveVar(outlineSlot);
  useEffect(() => {
    slot?.addEventListener('click', onOpen);
    return () => slot?.removeEventListener('click', onOpen);
  }, [slot, onOpen]);
  return (
    <nav className={styles.side} aria-label={t('documents')}>
      <div className={styles.project}>
        <Link href="/" aria-label={t('allProjects')} title={t('allProjects')}>
          <ArrowLeft size={16} />
        </Link>
        <strong title={name}>{name}</strong>
      </div>
      <PaneHeader title={t('documents')} />
      <ul className={styles.list}>
        {documents.map((document) => (
          <DocumentItem key={document.id} document={document} onOpen={onOpen} />
        ))}
      </ul>
      {canEdit && documents.length > 0 && <AddDocument onAdded={onOpen} />}
      <div ref={mountSlot} className={styles.outline} />
      {canEdit && (
        <div className={`${styles.add} ${styles.bin}`}>
          <DocumentBin />
        </div>
      )}
    </nav>
  );
}
