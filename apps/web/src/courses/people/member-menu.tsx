import { useMutation } from '@apollo/client/react';
import { ArrowLeftRight, UserMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { RosterRowFragment } from '../../generated/graphql.ts';
import { ActionsMenu } from '../../ui/actions-menu.tsx';
import { Confirm } from '../../ui/confirm.tsx';
import { MenuItem } from '../../ui/menu.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { REMOVE_COURSE_MEMBER, SET_COURSE_ROLE } from '../operations.ts';

export function MemberMenu({
  courseId,
  member: { person, role },
}: {
  courseId: string;
  member: RosterRowFragment;
}) {
  const t = useTranslations('courses.members');
  const { show, stateOf } = useDialogs<'role' | 'remove'>();
  const [setRole] = useMutation(SET_COURSE_ROLE);
  const [remove] = useMutation(REMOVE_COURSE_MEMBER);
  const other = role === 'STUDENT' ? 'INSTRUCTOR' : 'STUDENT';
  const { id: userId, name } = person;
  return (
    <>
      <ActionsMenu name={name}>
        <MenuItem icon={ArrowLeftRight} onSelect={() => show('role')}>
          {t(`make.${other}`)}
        </MenuItem>
        <MenuItem icon={UserMinus} danger onSelect={() => show('remove')}>
          {t('remove')}
        </MenuItem>
      </ActionsMenu>
      <Confirm
        {...stateOf('role')}
        title={name}
        description={t(`makeText.${other}`)}
        confirmLabel={t(`make.${other}`)}
        onConfirm={() => setRole({ variables: { courseId, userId, role: other } })}
      />
      <Confirm
        {...stateOf('remove')}
        title={t('removeTitle', { name })}
        description={t('removeText')}
        confirmLabel={t('remove')}
        onConfirm={() => remove({ variables: { courseId, userId } })}
      />
    </>
  );
}
