import { useMutation } from '@apollo/client/react';
import { Pencil, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { GradebookMenu } from '../dashboard/gradebook-menu.tsx';
import type { CourseViewFragment } from '../generated/graphql.ts';
import { ButtonLink, IconButton } from '../ui/button.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { InviteButton } from './invite-button.tsx';
import { RENAME_COURSE } from './operations.ts';

export function CourseActions({ course }: { course: CourseViewFragment }) {
  const t = useTranslations('courses');
  const common = useTranslations('common');
  const { show, stateOf } = useDialogs<'rename'>();
  const [rename] = useMutation(RENAME_COURSE);
  const { id, name } = course;
  return (
    <>
      <IconButton icon={Pencil} label={t('renameTitle')} onClick={() => show('rename')} />
      <GradebookMenu courseId={id} />
      <ButtonLink href={`/courses/${id}/members`} icon={Users}>
        {t('members.title')}
      </ButtonLink>
      <InviteButton course={course} />
      <NameDialog
        {...stateOf('rename')}
        title={t('renameTitle')}
        label={t('name')}
        initial={name}
        submitLabel={common('save')}
        onSubmit={(name) => rename({ variables: { id, name } })}
      />
    </>
  );
}
