import { useMutation } from '@apollo/client/react';
import { Pencil, RefreshCw, UserPlus, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { CourseViewFragment } from '../generated/graphql.ts';
import { Button, ButtonLink, IconButton } from '../ui/button.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { CopyField } from '../ui/copy-field.tsx';
import { Dialog, DialogActions } from '../ui/dialog.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import styles from './course-actions.module.css';
import { RENAME_COURSE, RESET_JOIN_CODE } from './operations.ts';

export function CourseActions({ course: { id, name, joinCode } }: { course: CourseViewFragment }) {
  const t = useTranslations('courses');
  const common = useTranslations('common');
  const { show, stateOf } = useDialogs<'invite' | 'rename' | 'reset'>();
  const [rename] = useMutation(RENAME_COURSE);
  const [resetCode] = useMutation(RESET_JOIN_CODE);
  return (
    <>
      <IconButton icon={Pencil} label={t('renameTitle')} onClick={() => show('rename')} />
      <ButtonLink href={`/courses/${id}/members`} icon={Users}>
        {t('members.title')}
      </ButtonLink>
      <Button icon={UserPlus} onClick={() => show('invite')}>
        {t('inviteTitle')}
      </Button>
      <NameDialog
        {...stateOf('rename')}
        title={t('renameTitle')}
        label={t('name')}
        initial={name}
        submitLabel={common('save')}
        onSubmit={(name) => rename({ variables: { id, name } })}
      />
      <Dialog wide {...stateOf('invite')} title={t('inviteTitle')} description={t('inviteText')}>
        <p className={styles.code}>{joinCode}</p>
        <CopyField label={t('joinLink')} value={`${location.origin}/join/${joinCode}`} />
        <DialogActions>
          <Button variant="ghost" icon={RefreshCw} onClick={() => show('reset')}>
            {t('resetCode')}
          </Button>
        </DialogActions>
      </Dialog>
      <Confirm
        open={stateOf('reset').open}
        onOpenChange={() => show('invite')}
        title={t('resetCode')}
        description={t('resetCodeText')}
        confirmLabel={t('resetCode')}
        onConfirm={() => resetCode({ variables: { id } })}
      />
    </>
  );
}
