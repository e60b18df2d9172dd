'use client';

import { useTranslations } from 'next-intl';
import { Pending } from '../api/pending.tsx';
import { Dashboard } from '../grading/dashboard.tsx';
import { Page, Section } from '../shell/page.tsx';
import { Assignments } from './assignments.tsx';
import { CourseActions } from './course-actions.tsx';
import { useCourse } from './use-course.ts';

export function CoursePage() {
  const t = useTranslations('courses');
  const { course, query } = useCourse();
  if (!course) return <Pending query={query} page />;
  const teaches = course.role === 'INSTRUCTOR';
  return (
    <Page narrow={!teaches}>
      <Section
        main
        title={course.name}
        back={{ href: '/courses', label: t('title') }}
        actions={teaches && <CourseActions course={course} />}
      >
        <Assignments course={course} />
      </Section>
      {teaches && (
        <Section title={t('progress')}>
          <Dashboard course={course} />
        </Section>
      )}
    </Page>
  );
}
