'use client';

import { useQuery } from '@apollo/client/react';
import { FileSpreadsheet } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { MoreButton } from '../../api/more-button.tsx';
import { Pending } from '../../api/pending.tsx';
import { QueryFailure } from '../../api/query-failure.tsx';
import { useCourseRefresh } from '../../dashboard/use-course-refresh.ts';
import { Page, Section } from '../../shell/page.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { InviteButton } from '../invite-button.tsx';
import { useCourse } from '../use-course.ts';
import { useRoster } from '../use-roster.ts';
import { FormTeams } from './form-teams.tsx';
import { Instructors } from './instructors.tsx';
import { UNITS } from './operations.ts';
import styles from './people.module.css';
import { Students } from './students.tsx';
import { Units } from './units.tsx';

const TABS = ['students', 'groups', 'teams', 'instructors'] as const;

function People({ id }: { id: string }) {
  const t = useTranslations('roster');
  const asked = useSearchParams().get('tab');
  const tab = TABS.find((name) => name === asked) ?? 'students';
  const { members, students, page, query } = useRoster(id);
  const units = useQuery(UNITS, { variables: { id } });
  const course = units.data?.course;
  useCourseRefresh(id, () => units.refetch(), course?.teams.length);
  if (!page) return <Pending query={query} />;
  if (!course) return <Pending query={units} />;
  const { groups, teams } = course;
  const instructors = members.filter(({ role }) => role === 'INSTRUCTOR');
  const lists = { students, groups, teams, instructors };
  return (
    <Tabs
      label={t('people')}
      value={tab}
      onChange={(next) => history.replaceState(null, '', `?tab=${next}`)}
      tabs={TABS.map((value) => ({ value, label: `${t(`tabs.${value}`)} · ${lists[value].length}` }))}
    >
      <div className={styles.panel}>
        {tab === 'students' && <Students course={course} students={students} />}
        {tab === 'groups' && (
          <Units
            kind="group"
            courseId={id}
            units={groups.map((group) => ({ ...group, detail: t('studentCount', { count: group.size }) }))}
          />
        )}
        {tab === 'teams' && (
          <Units
            kind="team"
            courseId={id}
            units={teams.map((team) => ({
              ...team,
              detail: team.members.map(({ name }) => name).join(', ') || t('studentCount', { count: 0 }),
            }))}
          >
            <FormTeams course={course} free={students.filter(({ team }) => !team).length} />
          </Units>
        )}
        {tab === 'instructors' && <Instructors courseId={id} instructors={instructors} />}
        <MoreButton page={page} query={query} />
      </div>
    </Tabs>
  );
}

export function MembersPage() {
  const t = useTranslations();
  const { course, query } = useCourse();
  if (!course) return <Pending query={query} page />;
  if (course.role !== 'INSTRUCTOR') return <QueryFailure />;
  return (
    <Page>
      <Section
        main
        title={t('courses.members.title')}
        back={{ href: `/courses/${course.id}`, label: course.name }}
        actions={
          <>
            <InviteButton course={course} />
            <ButtonLink href={`/courses/${course.id}/roster`} variant="primary" icon={FileSpreadsheet}>
              {t('roster.import.title')}
            </ButtonLink>
          </>
        }
      >
        <People id={course.id} />
      </Section>
    </Page>
  );
}
