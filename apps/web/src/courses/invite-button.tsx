import { useMutation } from '@apollo/client/react';
import { RefreshCw, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { CourseViewFragment } from '../generated/graphql.ts';
import { Button } from '../ui/button.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { CopyField } from '../ui/copy-field.tsx';
import { Dialog, DialogActions } from '../ui/dialog.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import styles from './invite-button.module.css';
import { RESET_JOIN_CODE } from './operations.ts';

export function InviteButton({ course: { id, joinCode } }: { course: CourseViewFragment }) {
  const t = useTranslations('courses');
  const { show, stateOf } = useDialogs<'invite' | 'reset'>();
  const [resetCode] = useMutation(RESET_JOIN_CODE);
  return (
    <>
      <Button icon={UserPlus} onClick={() => show('invite')}>
        {t('inviteTitle')}
      </Button>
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
