'use client';

import { useMutation } from '@apollo/client/react';
import { UserMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { MoreButton } from '../api/more-button.tsx';
import { Pending } from '../api/pending.tsx';
import { QueryFailure } from '../api/query-failure.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { Page, Section } from '../shell/page.tsx';
import { IconButton } from '../ui/button.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { Person } from '../ui/person.tsx';
import { RoleSelect } from '../ui/role-select.tsx';
import { Table } from '../ui/table.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { REMOVE_COURSE_MEMBER, SET_COURSE_ROLE } from './operations.ts';
import { useCourse } from './use-course.ts';
import { useRoster } from './use-roster.ts';

function Members({ courseId }: { courseId: string }) {
  const t = useTranslations('courses.members');
  const all = useTranslations();
  const attempt = useAttempt();
  const { members, page, query } = useRoster(courseId);
  const { show, stateOf } = useDialogs();
  const [setRole] = useMutation(SET_COURSE_ROLE);
  const [remove] = useMutation(REMOVE_COURSE_MEMBER);
  if (!page) return <Pending query={query} />;
  return (
    <>
      <Table label={t('title')} columns={[all('users.person'), all('users.role'), all('common.actions')]}>
        {members.map(({ id, person, email, role }) => (
          <tr key={id}>
            <th scope="row">
              <Person person={person} detail={email} />
            </th>
            <td>
              <RoleSelect
                name={person.name}
                roles={['STUDENT', 'INSTRUCTOR']}
                value={role}
                labelOf={(role) => all(`account.roles.${role}`)}
                onChange={(role) => attempt(setRole({ variables: { courseId, userId: person.id, role } }))}
              />
            </td>
            <td>
              <IconButton icon={UserMinus} label={t('remove')} onClick={() => show(id)} />
              <Confirm
                {...stateOf(id)}
                title={t('removeTitle', { name: person.name })}
                description={t('removeText')}
                confirmLabel={t('remove')}
                onConfirm={() => remove({ variables: { courseId, userId: person.id } })}
              />
            </td>
          </tr>
        ))}
      </Table>
      <MoreButton page={page} query={query} />
    </>
  );
}

export function MembersPage() {
  const t = useTranslations('courses.members');
  const { course, query } = useCourse();
  if (!course) return <Pending query={query} page />;
  if (course.role !== 'INSTRUCTOR') return <QueryFailure />;
  return (
    <Page narrow>
      <Section main title={t('title')} back={{ href: `/courses/${course.id}`, label: course.name }}>
        <Members courseId={course.id} />
      </Section>
    </Page>
  );
}
