import { ArrowRight, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useState } from 'react';
import { MoreButton } from '../api/more-button.tsx';
import { Pending } from '../api/pending.tsx';
import { assignmentPath } from '../courses/paths.ts';
import { useRoster } from '../courses/use-roster.ts';
import type { CourseViewFragment, HandedInFragment } from '../generated/graphql.ts';
import { ButtonLink } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Input } from '../ui/field.tsx';
import { Moment } from '../ui/moment.tsx';
import { Person } from '../ui/person.tsx';
import { Table } from '../ui/table.tsx';
import styles from './dashboard.module.css';
import { isReviewed, Standing } from './standing.tsx';

const isWaiting = ({ grades, reworkUntil }: HandedInFragment) => !reworkUntil && !isReviewed(grades);

function Cell({ submission }: { submission?: HandedInFragment }) {
  if (!submission) return <Standing />;
  return (
    <Link href={`/submissions/${submission.id}`} prefetch={false} className={styles.cell}>
      <Standing
        submission={{ ...submission, grade: submission.grades[0] ?? null }}
        waiting={isWaiting(submission)}
      />
      <Moment at={submission.submittedAt} />
    </Link>
  );
}

/** The live grid of students by assignments. */
export function Dashboard({ course: { id, assignments } }: { course: CourseViewFragment }) {
  const t = useTranslations('grading');
  const { students, page, query } = useRoster(id, { withWork: true });
  const [search, setSearch] = useState('');
  if (!page) return <Pending query={query} />;
  if (!students.length)
    return (
      <Card>
        <EmptyState icon={Users} title={t('noStudents')}>
          {t('noStudentsText')}
        </EmptyState>
      </Card>
    );

  // A team's work stands in several rows, and counts once.
  const works = [
    ...new Map(
      students.flatMap((student) => student.latestSubmissions ?? []).map((work) => [work.id, work]),
    ).values(),
  ];
  const waiting = works.filter(isWaiting);
  const figures = [
    ['students', students.length],
    ['handedIn', works.length],
    ['waiting', waiting.length],
    ['marked', works.length - waiting.length],
  ] as const;
  const shown = students.filter(({ person, email }) =>
    `${person.name} ${email}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <>
      <dl className={styles.figures}>
        {figures.map(([name, count]) => (
          <div key={name}>
            <dt>{t(name)}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
      <div className={styles.tools}>
        <Input
          type="search"
          aria-label={t('search')}
          placeholder={t('search')}
          onChange={({ target }) => setSearch(target.value)}
        />
        {waiting[0] && (
          <ButtonLink href={`/submissions/${waiting[0].id}`} variant="primary" icon={ArrowRight}>
            {t('reviewNext')}
          </ButtonLink>
        )}
      </div>
      <Table
        label={t('dashboard')}
        columns={[
          t('student'),
          ...assignments.map((own) => (
            <Link key={own.id} href={assignmentPath(id, own.id)}>
              {own.title}
            </Link>
          )),
        ]}
      >
        {shown.map((student) => (
          <tr key={student.id}>
            <th scope="row">
              <Person person={student.person} detail={student.email} />
            </th>
            {assignments.map((assignment) => (
              <td key={assignment.id}>
                <Cell
                  submission={student.latestSubmissions?.find((own) => own.assignment.id === assignment.id)}
                />
              </td>
            ))}
          </tr>
        ))}
      </Table>
      <MoreButton page={page} query={query} />
    </>
  );
}
