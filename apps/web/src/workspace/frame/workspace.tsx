'use client';

import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { QueryFailure } from '../../api/query-failure.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { DocumentList } from '../documents/document-list.tsx';
import styles from './frame.module.css';
import { OnlyPane, PANES, Split, useIsNarrow, type Pane } from './panes.tsx';
import { Opening } from './opening.tsx';
import { ProjectContext, useLiveProject } from './project.ts';

export function Workspace({ projectId, children }: { projectId: string; children: ReactNode }) {
  const t = useTranslations('workspace');
  const { project, gone, error, retry } = useLiveProject(projectId);
  const { documentId } = useParams();
  const [chosen, choose] = useState<Pane>('editor');
  const pane = useIsNarrow() ? chosen : undefined;
  const isSheet = project?.documents.some(({ id, kind }) => id === documentId && kind === 'WORKSHEET');
  const nameOf = (own: Pane) => t(`panes.${own === 'results' && isSheet ? 'statement' : own}`);

  if (gone) {
    const action = <ButtonLink href="/">{t('allProjects')}</ButtonLink>;
    return (
      <EmptyState icon={SearchX} title={t('projectGone.title')} action={action}>
        {t('projectGone.text')}
      </EmptyState>
    );
  }
  if (!project) return error ? <QueryFailure error={error} retry={retry} /> : <Opening />;

  return (
    <ProjectContext value={project}>
      <OnlyPane value={pane}>
        <div className={styles.workspace}>
          <Split
            id="documents"
            size="232px"
            minSize="170px"
            only={pane && (pane === 'documents' ? 'first' : 'second')}
          >
            <DocumentList onOpen={() => choose('editor')} />
            {children}
          </Split>
          {pane && (
            <div className={styles.tabs}>
              <Segmented<Pane>
                label={t('panes.label')}
                value={pane}
                onChange={choose}
                options={PANES.map((value) => ({ value, label: nameOf(value) }))}
              />
            </div>
          )}
        </div>
      </OnlyPane>
    </ProjectContext>
  );
}
