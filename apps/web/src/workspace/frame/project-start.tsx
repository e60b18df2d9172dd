'use client';

import { FilePlus2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { EmptyState } from '../../ui/empty-state.tsx';
import { AddDocument } from '../documents/add-document.tsx';
import { Opening } from './opening.tsx';
import { documentPath, useProject } from './project.ts';
import { WorkspaceBar } from './workspace-bar.tsx';

/** Opens the project's first document, or says how to make one. */
export function ProjectStart() {
  const t = useTranslations('workspace.empty');
  const router = useRouter();
  const { id, name, documents, canEdit } = useProject();
  const firstId = documents[0]?.id;

  useEffect(() => {
    if (firstId) router.replace(documentPath(id, firstId));
  }, [router, id, firstId]);

  if (firstId) return <Opening />;
  return (
    <>
      <WorkspaceBar title={name} />
      <EmptyState icon={FilePlus2} title={t('title')} action={canEdit && <AddDocument prominent />}>
        {t(canEdit ? 'text' : 'viewerText')}
      </EmptyState>
    </>
  );
}
