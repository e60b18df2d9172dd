import { useMutation } from '@apollo/client/react';
import { Ban, KeyRound, LockOpen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useAttempt } from '../api/use-attempt.ts';
import { graphql } from '../generated/gql.ts';
import type { AccountRowFragment } from '../generated/graphql.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { CopyField } from '../ui/copy-field.tsx';
import { Dialog } from '../ui/dialog.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { Person } from '../ui/person.tsx';
import { RoleSelect } from '../ui/role-select.tsx';
import { useViewer } from './viewer.tsx';

export const ROLES = ['STUDENT', 'INSTRUCTOR', 'ADMINISTRATOR'] as const;

type Role = (typeof ROLES)[number];

graphql(`
  fragment AccountRow on User {
    id
    name
    email
    role
    blockedAt
    createdAt
  }
`);

const SET_ROLE = graphql(`
  mutation SetUserRole($userId: ID!, $role: Role!) {
    setUserRole(userId: $userId, role: $role) {
      ...AccountRow
    }
  }
`);

const CREATE_RESET_LINK = graphql(`
  mutation CreateResetLink($userId: ID!) {
    createResetLink(userId: $userId) {
      url
      expiresAt
    }
  }
`);

const BLOCK = graphql(`
  mutation BlockUser($userId: ID!) {
    blockUser(userId: $userId) {
      ...AccountRow
    }
  }
`);

const UNBLOCK = graphql(`
  mutation UnblockUser($userId: ID!) {
    unblockUser(userId: $userId) {
      ...AccountRow
    }
  }
`);

interface Props {
  user: AccountRowFragment;
  isViewer: boolean;
}

function RoleChoice({ user: { id: userId, name, role }, isViewer }: Props) {
  const t = useTranslations('users');
  const roles = useTranslations('account.roles');
  const attempt = useAttempt();
  const [setRole] = useMutation(SET_ROLE);
  const [ownRole, askForOwnRole] = useState<Role>();
  const change = (next: Role) => setRole({ variables: { userId, role: next } });
  return (
    <>
      <RoleSelect
        name={name}
        roles={ROLES}
        value={role}
        labelOf={(one) => roles(one)}
        onChange={(next) => (isViewer ? askForOwnRole(next) : attempt(change(next)))}
      />
      <Confirm
        open={ownRole !== undefined}
        onOpenChange={() => askForOwnRole(undefined)}
        title={t('stepDownTitle')}
        description={t('stepDownText')}
        confirmLabel={t('stepDown')}
        onConfirm={() => change(ownRole ?? role)}
      />
    </>
  );
}

function ResetLink({ user: { id: userId, name, blockedAt } }: Pick<Props, 'user'>) {
  const t = useTranslations('users');
  const attempt = useAttempt();
  const [createLink, { data, reset }] = useMutation(CREATE_RESET_LINK, { variables: { userId } });
  const link = data?.createResetLink;
  return (
    <>
      <Button size="sm" icon={KeyRound} disabled={!!blockedAt} onClick={() => attempt(createLink())}>
        {t('reset')}
      </Button>
      {link && (
        <Dialog
          open
          wide
          onOpenChange={reset}
          title={t('resetTitle', { name })}
          description={t.rich('resetText', { until: () => <Moment at={link.expiresAt} /> })}
        >
          <CopyField label={t('reset')} value={link.url} />
        </Dialog>
      )}
    </>
  );
}

/** One button both ways, so that the keyboard's focus stays on it. */
function Blocking({ user: { id: userId, name, blockedAt } }: Pick<Props, 'user'>) {
  const t = useTranslations('users');
  const attempt = useAttempt();
  const [block] = useMutation(BLOCK, { variables: { userId } });
  const [unblock] = useMutation(UNBLOCK, { variables: { userId } });
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button
        size="sm"
        icon={blockedAt ? LockOpen : Ban}
        onClick={() => (blockedAt ? attempt(unblock()) : setAsking(true))}
      >
        {t(blockedAt ? 'unblock' : 'block')}
      </Button>
      <Confirm
        open={asking}
        onOpenChange={setAsking}
        title={t('blockTitle', { name })}
        description={t('blockText')}
        confirmLabel={t('block')}
        onConfirm={() => block()}
      />
    </>
  );
}

export function UserRow({ user }: Pick<Props, 'user'>) {
  const t = useTranslations('users');
  const isViewer = useViewer().id === user.id;
  return (
    <tr>
      <th scope="row">
        <div className={layout.wrap}>
          <Person person={user} detail={user.email} />
          {isViewer && <Badge>{t('you')}</Badge>}
          {user.blockedAt && <Badge tone="danger">{t('blocked')}</Badge>}
        </div>
      </th>
      <td>
        <RoleChoice user={user} isViewer={isViewer} />
      </td>
      <td>
        <Moment at={user.createdAt} />
      </td>
      <td>
        <div className={layout.row}>
          <ResetLink user={user} />
          {!isViewer && <Blocking user={user} />}
        </div>
      </td>
    </tr>
  );
}
