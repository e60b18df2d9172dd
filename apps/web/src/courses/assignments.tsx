import { useMutation } from '@apollo/client/react';
import { ClipboardList, ListChecks, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { CourseViewFragment } from '../generated/graphql.ts';
import { Section } from '../shell/page.tsx';
import { Button, ButtonLink } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { AssignmentCard } from './assignment-card.tsx';
import { AssignmentDialog } from './assignment-dialog.tsx';
import { CREATE_ASSIGNMENT } from './operations.ts';
import { assignmentPath } from './paths.ts';
import { StudentCard } from './student/student-card.tsx';

export function Assignments({ course }: { course: CourseViewFragment }) {
  const t = useTranslations('courses.assignment');
  const [create] = useMutation(CREATE_ASSIGNMENT);
  const [creating, setCreating] = useState(false);
  const teaches = course.role === 'INSTRUCTOR';
  return (
    <Section
      title={t('all')}
      actions={
        teaches && (
          <>
            {' '}
            <Button icon={Plus} onClick={() => setCreating(true)}>
              {t('create')}
            </Button>
            <ButtonLink href={assignmentPath(course.id, 'new')} variant="primary" icon={ListChecks}>
              {t('withVariants')}
            </ButtonLink>
          </>
        )
      }
    >
      {course.assignments.length ? (
        <div className={teaches ? layout.cards : layout.stack}>
          {course.assignments.map((assignment) =>
            teaches ? (
              <AssignmentCard key={assignment.id} courseId={course.id} assignment={assignment} />
            ) : (
              <StudentCard key={assignment.id} assignment={assignment} />
            ),
          )}
        </div>
      ) : (
        <Card>
          <EmptyState icon={ClipboardList} title={t('empty')}>
            {t(teaches ? 'emptyInstructor' : 'emptyStudent')}
          </EmptyState>
        </Card>
      )}
      <AssignmentDialog
        open={creating}
        onOpenChange={setCreating}
        onSave={(input) => create({ variables: { courseId: course.id, input } })}
      />
    </Section>
  );
}
