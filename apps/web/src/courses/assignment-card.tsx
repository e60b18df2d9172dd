import { useMutation } from '@apollo/client/react';
import { Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { AssignmentCardFragment } from '../generated/graphql.ts';
import { Standing } from '../grading/standing.tsx';
import { ActionsMenu } from '../ui/actions-menu.tsx';
import { ButtonLink } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Confirm } from '../ui/confirm.tsx';
import layout from '../ui/layout.module.css';
import { MenuItem } from '../ui/menu.tsx';
import { Moment } from '../ui/moment.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { AssignmentDialog } from './assignment-dialog.tsx';
import { COURSE, DELETE_ASSIGNMENT, UPDATE_ASSIGNMENT } from './operations.ts';

function Actions({ assignment }: { assignment: AssignmentCardFragment }) {
  const t = useTranslations('courses.assignment');
  const common = useTranslations('common');
  const { show, stateOf } = useDialogs<'edit' | 'delete'>();
  const [update] = useMutation(UPDATE_ASSIGNMENT);
  const [remove] = useMutation(DELETE_ASSIGNMENT, { refetchQueries: [COURSE] });
  const { id, title: name } = assignment;
  return (
    <>
      <ActionsMenu name={name}>
        <MenuItem icon={Pencil} onSelect={() => show('edit')}>
          {t('edit')}
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => show('delete')}>
          {common('delete')}
        </MenuItem>
      </ActionsMenu>
      <AssignmentDialog
        {...stateOf('edit')}
        assignment={assignment}
        onSave={(input) => update({ variables: { id, input } })}
      />
      <Confirm
        {...stateOf('delete')}
        title={t('deleteTitle', { name })}
        description={t('deleteText')}
        confirmLabel={common('delete')}
        onConfirm={() => remove({ variables: { id } })}
      />
    </>
  );
}

export function AssignmentCard({
  assignment,
  teaches,
}: {
  assignment: AssignmentCardFragment;
  teaches: boolean;
}) {
  const t = useTranslations('courses.assignment');
  const { title, description, dueAt, maxScore, mySubmission } = assignment;
  return (
    <Card>
      <div className={layout.row}>
        <h3 className={`${layout.grow} ${layout.typed}`}>{title}</h3>
        {teaches && <Actions assignment={assignment} />}
      </div>
      {!teaches && <Standing submission={mySubmission} />}
      <p className={layout.muted}>
        {dueAt ? (
          <>
            {t('due')} <Moment at={dueAt} />
          </>
        ) : (
          t('noDue')
        )}{' '}
        · {t('outOf', { max: maxScore })}
      </p>
      {description && <p className={layout.typed}>{description}</p>}
      {mySubmission && (
        <div>
          <ButtonLink href={`/submissions/${mySubmission.id}`}>{t('openWork')}</ButtonLink>
        </div>
      )}
      {!mySubmission && !teaches && (
        <p className={layout.muted}>{t.rich('how', { link: (text) => <Link href="/">{text}</Link> })}</p>
      )}
    </Card>
  );
}
