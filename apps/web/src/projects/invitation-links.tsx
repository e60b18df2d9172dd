import { useMutation } from '@apollo/client/react';
import { Link2, Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../api/use-attempt.ts';
import type { SharingFragment } from '../generated/graphql.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { CopyField } from '../ui/copy-field.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { INVITE, REVOKE_INVITATION, SHARING } from './sharing-operations.ts';

const refetch = { refetchQueries: [SHARING], awaitRefetchQueries: true };

export function InvitationLinks({ project }: { project: SharingFragment }) {
  const t = useTranslations('projects.share');
  const attempt = useAttempt();
  const [invite, { loading }] = useMutation(INVITE, refetch);
  const [revoke] = useMutation(REVOKE_INVITATION, refetch);
  return (
    <>
      <p className={layout.muted}>{t('linksText')}</p>
      <div className={layout.wrap}>
        {(['EDITOR', 'VIEWER'] as const).map((role) => (
          <Button
            key={role}
            icon={Link2}
            variant={role === 'EDITOR' ? 'primary' : 'secondary'}
            onClick={() => loading || attempt(invite({ variables: { projectId: project.id, role } }))}
          >
            {t('invite', { role })}
          </Button>
        ))}
      </div>
      {project.invitations.map(({ id, token, role, expiresAt }) => (
        <div key={id} className={layout.tight}>
          <p className={layout.muted}>
            {t('link', { role })} · {t('until')} <Moment at={expiresAt} />
          </p>
          <div className={layout.row}>
            <div className={layout.grow}>
              <CopyField label={t('link', { role })} value={`${location.origin}/invite/${token}`} />
            </div>
            <IconButton
              icon={Link2Off}
              label={t('revoke')}
              onClick={() => attempt(revoke({ variables: { id } }))}
            />
          </div>
        </div>
      ))}
    </>
  );
}
