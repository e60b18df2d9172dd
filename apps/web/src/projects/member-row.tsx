import { useMutation } from '@apollo/client/react';
import { UserMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useViewer } from '../account/viewer.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import type { SharingFragment } from '../generated/graphql.ts';
import { Badge } from '../ui/badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { Confirm } from '../ui/confirm.tsx';
import layout from '../ui/layout.module.css';
import { Person } from '../ui/person.tsx';
import { RoleSelect } from '../ui/role-select.tsx';
import { REMOVE_PROJECT_MEMBER, SET_PROJECT_ROLE } from './sharing-operations.ts';

export function MemberRow({
  project,
  member: { person, role },
}: {
  project: SharingFragment;
  member: SharingFragment['members'][number];
}) {
  const t = useTranslations('projects');
  const viewer = useViewer();
  const attempt = useAttempt();
  const [setRole] = useMutation(SET_PROJECT_ROLE);
  const [remove] = useMutation(REMOVE_PROJECT_MEMBER);
  const [removing, setRemoving] = useState(false);
  const variables = { projectId: project.id, userId: person.id };
  const { name } = person;
  return (
    <div className={layout.row}>
      <Person person={person} />
      {project.role === 'OWNER' ? (
        <>
          <RoleSelect
            name={name}
            roles={['OWNER', 'EDITOR', 'VIEWER']}
            value={role}
            labelOf={(role) => t(`roles.${role}`)}
            onChange={(role) => attempt(setRole({ variables: { ...variables, role } }))}
          />
          <IconButton
            icon={UserMinus}
            label={t('share.remove', { name })}
            disabled={person.id === viewer.id}
            onClick={() => setRemoving(true)}
          />
        </>
      ) : (
        <Badge>{t(`roles.${role}`)}</Badge>
      )}
      <Confirm
        open={removing}
        onOpenChange={setRemoving}
        title={t('share.removeTitle', { name })}
        description={t('share.removeText')}
        confirmLabel={t('share.removeConfirm')}
        onConfirm={() => remove({ variables })}
      />
    </div>
  );
}
