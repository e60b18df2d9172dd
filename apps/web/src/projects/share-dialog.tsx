'use client';

import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { Pending } from '../api/pending.tsx';
import { Dialog, type OpenState } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { InvitationLinks } from './invitation-links.tsx';
import { MemberRow } from './member-row.tsx';
import { SHARING } from './sharing-operations.ts';

function Sharing({ id }: { id: string }) {
  const t = useTranslations('projects.share');
  const query = useQuery(SHARING, { variables: { id }, fetchPolicy: 'cache-and-network' });
  const project = query.data?.project;
  if (!project) return <Pending query={query} />;
  return (
    <>
      {project.role === 'OWNER' ? <InvitationLinks project={project} /> : <Notice>{t('ownersOnly')}</Notice>}
      <h3>{t('members')}</h3>
      {project.members.map((member) => (
        <MemberRow key={member.id} project={project} member={member} />
      ))}
    </>
  );
}

export function ShareDialog({ projectId, ...state }: OpenState & { projectId: string }) {
  return (
    <Dialog wide title={useTranslations('projects.share')('title')} {...state}>
      <Sharing id={projectId} />
    </Dialog>
  );
}
