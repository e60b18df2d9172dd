'use client';

import { useQuery } from '@apollo/client/react';
import { FolderOpen, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useState } from 'react';
import { MoreButton } from '../api/more-button.tsx';
import { Pending } from '../api/pending.tsx';
import { Section } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { NameDialog } from '../ui/name-dialog.tsx';
import { ImportProjectButton } from '../workspace/history/project-file.tsx';
import { PROJECT_LIST } from './operations.ts';
import { ProjectBin } from './project-bin.tsx';
import { ProjectCard } from './project-card.tsx';
import { useStartProject } from './use-start-project.ts';

export function ProjectList() {
  const t = useTranslations('projects');
  const common = useTranslations('common');
  const query = useQuery(PROJECT_LIST, { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' });
  const start = useStartProject();
  const [creating, setCreating] = useState(false);
  const projects = query.data?.projects;
  return (
    <Section
      main
      title={t('title')}
      actions={
        <div className={layout.wrap}>
          {projects && <ProjectBin />}
          <ImportProjectButton />
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            {t('create')}
          </Button>
        </div>
      }
    >
      {!projects ? (
        <Pending query={query} />
      ) : projects.nodes.length ? (
        <div className={layout.cards}>
          {projects.nodes.map((project) => (
            <ProjectCard key={project.id} project={project} />
          ))}
        </div>
      ) : (
        <Card>
          <EmptyState icon={FolderOpen} title={t('empty')}>
            <p>{t('emptyText')}</p>
            <p>{t.rich('emptyCourse', { link: (text) => <Link href="/courses">{text}</Link> })}</p>
          </EmptyState>
        </Card>
      )}
      {projects && <MoreButton page={projects.pageInfo} query={query} />}
      <NameDialog
        open={creating}
        onOpenChange={setCreating}
        title={t('create')}
        label={t('name')}
        placeholder={t('placeholder')}
        submitLabel={common('create')}
        onSubmit={start}
      />
    </Section>
  );
}
