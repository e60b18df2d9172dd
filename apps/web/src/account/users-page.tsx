'use client';

import { useQuery } from '@apollo/client/react';
import { SearchX, ShieldOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MoreButton } from '../api/more-button.tsx';
import { Pending } from '../api/pending.tsx';
import { graphql } from '../generated/gql.ts';
import { Page, Section } from '../shell/page.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Input, Select } from '../ui/field.tsx';
import layout from '../ui/layout.module.css';
import { Table } from '../ui/table.tsx';
import { useSettled } from '../ui/use-settled.ts';
import { ROLES, UserRow } from './user-row.tsx';
import { useViewer } from './viewer.tsx';

const USERS = graphql(`
  query Users($search: String, $role: Role, $blocked: Boolean, $after: String) {
    users(search: $search, role: $role, blocked: $blocked, after: $after) {
      nodes {
        ...AccountRow
      }
      pageInfo {
        hasNextPage
        endCursor
      }
      totalCount
    }
  }
`);

const FILTERS = [...ROLES, 'BLOCKED'] as const;

export function UsersPage() {
  const t = useTranslations('users');
  const common = useTranslations('common');
  const allowed = useViewer().role === 'ADMINISTRATOR';
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState('');
  const query = useQuery(USERS, {
    variables: {
      search: useSettled(search),
      role: ROLES.find((role) => role === filter),
      blocked: filter === 'BLOCKED' || undefined,
    },
    skip: !allowed,
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: (_current, { reason, initialFetchPolicy }) =>
      reason === 'variables-changed' ? initialFetchPolicy : 'cache-first',
  });
  if (!allowed) return <EmptyState icon={ShieldOff} title={t('forbidden')} />;

  const users = query.error ? undefined : (query.data ?? query.previousData)?.users;
  return (
    <Page>
      <Section main title={t('title')} lead={t('lead')}>
        <search className={layout.wrap}>
          <Input
            type="search"
            aria-label={t('search')}
            placeholder={t('search')}
            style={{ width: 280 }}
            onChange={({ target }) => setSearch(target.value)}
          />
          <Select
            aria-label={t('show')}
            style={{ width: 'auto' }}
            onChange={({ target }) => setFilter(target.value)}
          >
            <option value="">{t('everyone')}</option>
            {FILTERS.map((one) => (
              <option key={one} value={one}>
                {t(`filter${one}`)}
              </option>
            ))}
          </Select>
          <span role="status" className={layout.muted}>
            {users && t('count', { count: users.totalCount })}
          </span>
        </search>
        {!users ? (
          <Pending query={query} />
        ) : users.nodes.length ? (
          <Table label={t('title')} columns={[t('person'), t('role'), t('joined'), common('actions')]}>
            {users.nodes.map((user) => (
              <UserRow key={user.id} user={user} />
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
