import { useApolloClient } from '@apollo/client/react';
import { Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import type { CourseUnitsFragment, RosterRowFragment } from '../../generated/graphql.ts';
import { Card } from '../../ui/card.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Input, Select } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { Person } from '../../ui/person.tsx';
import { Table } from '../../ui/table.tsx';
import { MemberMenu } from './member-menu.tsx';
import { UNIT_MUTATIONS, type UnitKind } from './operations.ts';
import styles from './people.module.css';

const KINDS = ['group', 'team'] as const;
const NONE = 'none';

export function Students({
  course,
  students,
}: {
  course: CourseUnitsFragment;
  students: RosterRowFragment[];
}) {
  const t = useTranslations('roster');
  const common = useTranslations('common');
  const client = useApolloClient();
  const attempt = useAttempt();
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<string[]>([]);
  if (!students.length)
    return (
      <Card>
        <EmptyState icon={Users} title={t('empty')}>
          {t('emptyText')}
        </EmptyState>
      </Card>
    );

  const nameOf = (kind: UnitKind, member: RosterRowFragment) =>
    course[`${kind}s`].find(({ id }) => id === member[kind]?.id)?.name;
  const shown = students.filter((member) =>
    [member.person.name, member.email, ...KINDS.map((kind) => nameOf(kind, member))]
      .join(' ')
      .toLowerCase()
      .includes(search.trim().toLowerCase()),
  );
  const shownIds = shown.map(({ person }) => person.id);
  const userIds = shownIds.filter((id) => ticked.includes(id));
  const place = (kind: UnitKind, chosen: string) => {
    const variables = { courseId: course.id, userIds, unitId: chosen === NONE ? null : chosen };
    attempt(client.mutate({ mutation: UNIT_MUTATIONS[kind].place, variables }).then(() => setTicked([])));
  };
  const tickAll = (
    <label className={layout.row}>
      <input
        type="checkbox"
        aria-label={t('tickAll')}
        checked={userIds.length > 0 && userIds.length === shown.length}
        onChange={({ target }) => setTicked(target.checked ? shownIds : [])}
      />
      {t('name')}
    </label>
  );
  return (
    <>
      <div className={styles.tools}>
        <Input
          type="search"
          aria-label={t('search')}
          placeholder={t('search')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <p className={styles.about}>{t('ticked', { count: userIds.length })}</p>
        {KINDS.map((kind) => (
          <Select
            key={kind}
            aria-label={t(`${kind}.move`)}
            value=""
            disabled={!userIds.length}
            onChange={({ target }) => place(kind, target.value)}
          >
            <option value="" hidden>
              {t(`${kind}.move`)}
            </option>
            {course[`${kind}s`].map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
            <option value={NONE}>{t(`${kind}.none`)}</option>
          </Select>
        ))}
      </div>
      <Table label={t('tabs.students')} columns={[tickAll, t('group.one'), t('team.one'), common('actions')]}>
        {shown.map((member) => {
          const { id, name } = member.person;
          return (
            <tr key={member.id}>
              <th scope="row">
                <label className={layout.row}>
                  <input
                    type="checkbox"
                    aria-label={name}
                    checked={ticked.includes(id)}
                    onChange={({ target }) =>
                      setTicked(target.checked ? [...ticked, id] : ticked.filter((own) => own !== id))
                    }
                  />
                  <Person person={member.person} detail={member.email} />
                </label>
              </th>
              {KINDS.map((kind) => (
                <td key={kind}>{nameOf(kind, member) ?? '—'}</td>
              ))}
              <td className={styles.narrow}>
                <MemberMenu courseId={course.id} member={member} />
              </td>
            </tr>
          );
        })}
      </Table>
    </>
  );
}
