import { useMutation, useQuery } from '@apollo/client/react';
import { Download, Pencil, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { graphql } from '../generated/gql.ts';
import type { CourseViewFragment } from '../generated/graphql.ts';
import { ButtonLink, IconButton } from '../ui/button.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { InviteButton } from './invite-button.tsx';
import { RENAME_COURSE } from './operations.ts';

const GRADEBOOK_LINKS = graphql(`
  query CourseGradebook($id: ID!) {
    course(id: $id) {
      id
      gradebook {
        csvPath
        xlsxPath
      }
    }
  }
`);

function GradebookLinks({ id }: { id: string }) {
  const t = useTranslations('courses');
  const links = useQuery(GRADEBOOK_LINKS, { variables: { id }, fetchPolicy: 'no-cache' }).data?.course
    ?.gradebook;
  return (
    links &&
    (['csv', 'xlsx'] as const).map((format) => (
      <ButtonLink key={format} href={links[`${format}Path`]} download prefetch={false} icon={Download}>
        {t('gradebook', { format: format.toUpperCase() })}
      </ButtonLink>
    ))
  );
}

export function CourseActions({ course }: { course: CourseViewFragment }) {
  const t = useTranslations('courses');
  const common = useTranslations('common');
  const { show, stateOf } = useDialogs<'rename'>();
  const [rename] = useMutation(RENAME_COURSE);
  const { id, name } = course;
  return (
    <>
      <IconButton icon={Pencil} label={t('renameTitle')} onClick={() => show('rename')} />
      <GradebookLinks id={id} />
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
