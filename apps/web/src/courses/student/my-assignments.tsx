'use client';

import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { AssignmentCardFragment } from '../../generated/graphql.ts';
import { Section } from '../../shell/page.tsx';
import layout from '../../ui/layout.module.css';
import { Moment } from '../../ui/moment.tsx';
import { Table } from '../../ui/table.tsx';
import { COURSES } from '../operations.ts';
import { Feedback } from './feedback.tsx';
import { isAwaited, Progress, WorkButtons } from './progress.tsx';
import styles from './student.module.css';

const dueTime = ({ myTerms }: AssignmentCardFragment) =>
  myTerms?.dueAt ? Date.parse(myTerms.dueAt) : Number.MAX_SAFE_INTEGER;

/** The assignments of all the courses that the viewer takes: those still to do first, by deadline. */
export function MyAssignments() {
  const t = useTranslations('courses');
  const common = useTranslations('common');
  const { data } = useQuery(COURSES, { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' });
  const rows = data?.courses.nodes
    .filter(({ role }) => role === 'STUDENT')
    .flatMap((course) => course.assignments.map((assignment) => ({ course, assignment })))
    .sort(
      ({ assignment: a }, { assignment: b }) =>
        Number(isAwaited(b)) - Number(isAwaited(a)) || dueTime(a) - dueTime(b),
    );
  if (!rows?.length) return null;
  const columns = [
    t('submit.assignment'),
    t('assignment.dueAt'),
    t('student.attempts'),
    t('student.standing'),
    common('actions'),
  ];
  return (
    <Section title={t('student.title')}>
      <Table label={t('student.title')} columns={columns}>
        {rows.map(({ course, assignment }) => (
          <tr key={assignment.id} className={styles.row}>
            <th scope="row">
              <div className={styles.about}>
                <span className={styles.title}>{assignment.title}</span>
                <Link href={`/courses/${course.id}`} className={layout.muted}>
                  {course.name}
                </Link>
                <Feedback assignment={assignment} most={1} />
              </div>
            </th>
            <td data-label={columns[1]}>
              {assignment.myTerms?.dueAt ? <Moment at={assignment.myTerms.dueAt} /> : t('assignment.noDue')}
            </td>
            <td data-label={columns[2]}>{assignment.myTerms?.attemptsLeft ?? t('student.unlimited')}</td>
            <td>
              <Progress assignment={assignment} />
            </td>
            <td>
              <WorkButtons assignment={assignment} />
            </td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
