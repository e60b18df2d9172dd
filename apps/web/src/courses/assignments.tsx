import { useMutation } from '@apollo/client/react';
import { ClipboardList, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { CourseViewFragment } from '../generated/graphql.ts';
import { Section } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { AssignmentCard } from './assignment-card.tsx';
import { AssignmentDialog } from './assignment-dialog.tsx';
import { CREATE_ASSIGNMENT } from './operations.ts';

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
          <Button icon={Plus} onClick={() => setCreating(true)}>
            {t('create')}
          </Button>
        )
      }
    >
      {course.assignments.length ? (
        <div className={teaches ? layout.cards : layout.stack}>
          {course.assignments.map((assignment) => (
            <AssignmentCard key={assignment.id} assignment={assignment} teaches={teaches} />
          ))}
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
