'use client';

import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { Pending } from '../../api/pending.tsx';
import { QueryFailure } from '../../api/query-failure.tsx';
import { Page, Section } from '../../shell/page.tsx';
import { useCourse } from '../use-course.ts';
import { AssignmentForm } from './assignment-form.tsx';
import { Extensions } from './extensions.tsx';
import { Issuing } from './issuing.tsx';
import { EDITOR } from './operations.ts';

/** Makes an assignment, or edits the one that the address names. */
export function EditorPage() {
  const t = useTranslations('assignment');
  const { assignmentId: id } = useParams<{ assignmentId?: string }>();
  const { course, query } = useCourse();
  const editor = useQuery(EDITOR, {
    variables: { id: id ?? '', exists: Boolean(id) },
    fetchPolicy: 'no-cache',
  });
  if (!course) return <Pending query={query} page />;
  if (!editor.data) return <Pending query={editor} page />;
  const { assignment } = editor.data;
  if (course.role !== 'INSTRUCTOR' || (id && assignment?.course.id !== course.id)) return <QueryFailure />;
  return (
    <Page>
      <Section
        main
        title={assignment ? t('edit', { name: assignment.title }) : t('create')}
        back={{ href: `/courses/${course.id}`, label: course.name }}
      >
        <AssignmentForm key={id} courseId={course.id} {...editor.data} />
      </Section>
      {assignment?.worksheet && <Issuing id={assignment.id} />}
      {assignment && <Extensions id={assignment.id} courseId={course.id} />}
    </Page>
  );
}
