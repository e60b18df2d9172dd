'use client';

import { useMutation, useQuery } from '@apollo/client/react';
import { KeyRound, SearchX, ShieldOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MoreButton } from '../api/more-button.tsx';
import { Pending } from '../api/pending.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { graphql } from '../generated/gql.ts';
import type { AccountRowFragment } from '../generated/graphql.ts';
import { Page, Section } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { CopyField } from '../ui/copy-field.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Input } from '../ui/field.tsx';
import { Moment } from '../ui/moment.tsx';
import { Person } from '../ui/person.tsx';
import { RoleSelect } from '../ui/role-select.tsx';
import { Table } from '../ui/table.tsx';
import { useViewer } from './viewer.tsx';

graphql(`
  fragment AccountRow on User {
    id
    name
    email
    role
    createdAt
  }
`);

const USERS = graphql(`
  query Users($search: String, $after: String) {
    users(search: $search, after: $after) {
      nodes {
        ...AccountRow
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const SET_ROLE = graphql(`
  mutation SetUserRole($userId: ID!, $role: Role!) {
    setUserRole(userId: $userId, role: $role) {
      id
      role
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

function AccountRow({ user }: { user: AccountRowFragment }) {
  const t = useTranslations('users');
  const roles = useTranslations('account.roles');
  const attempt = useAttempt();
  const [setRole] = useMutation(SET_ROLE);
  const [createLink, { data, reset }] = useMutation(CREATE_RESET_LINK);
  const { id: userId, name } = user;
  const link = data?.createResetLink;
  return (
    <tr>
      <th scope="row">
        <Person person={user} detail={user.email} />
      </th>
      <td>
        <RoleSelect
          name={name}
          roles={['STUDENT', 'INSTRUCTOR', 'ADMINISTRATOR']}
          value={user.role}
          labelOf={(role) => roles(role)}
          onChange={(role) => attempt(setRole({ variables: { userId, role } }))}
        />
      </td>
      <td>
        <Moment at={user.createdAt} />
      </td>
      <td>
        <Button size="sm" icon={KeyRound} onClick={() => attempt(createLink({ variables: { userId } }))}>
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
      </td>
    </tr>
  );
}

export function UsersPage() {
  const t = useTranslations('users');
  const common = useTranslations('common');
  const allowed = useViewer().role === 'ADMINISTRATOR';
  const [search, setSearch] = useState('');
  const query = useQuery(USERS, {
    variables: { search },
    skip: !allowed,
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  if (!allowed) return <EmptyState icon={ShieldOff} title={t('forbidden')} />;

  const users = query.error ? undefined : (query.data ?? query.previousData)?.users;
  return (
    <Page>
      <Section
        main
        title={t('title')}
        lead={t('lead')}
        actions={
          <Input
            type="search"
            aria-label={t('search')}
            placeholder={t('search')}
            onChange={({ target }) => setSearch(target.value)}
          />
        }
      >
        {!users ? (
          <Pending query={query} />
        ) : users.nodes.length ? (
          <Table label={t('title')} columns={[t('person'), t('role'), t('joined'), common('actions')]}>
            {users.nodes.map((user) => (
              <AccountRow key={user.id} user={user} />
            ))}
          </Table>
        ) : (
          <EmptyState icon={SearchX} title={t('nobody')} />
        )}
        {users && <MoreButton page={users.pageInfo} query={query} />}
      </Section>
    </Page>
  );
}
