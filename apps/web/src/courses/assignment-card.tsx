import { useMutation } from '@apollo/client/react';
import { Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { AssignmentCardFragment } from '../generated/graphql.ts';
import { ActionsMenu } from '../ui/actions-menu.tsx';
import { Badge } from '../ui/badge.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import { Confirm } from '../ui/confirm.tsx';
import layout from '../ui/layout.module.css';
import { MenuItem } from '../ui/menu.tsx';
import { Moment } from '../ui/moment.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { Deadline } from './deadline.tsx';
import { COURSE, DELETE_ASSIGNMENT } from './operations.ts';
import { assignmentPath } from './paths.ts';

/** An assignment as its instructors see it. */
export function AssignmentCard({
  courseId,
  assignment,
}: {
  courseId: string;
  assignment: AssignmentCardFragment;
}) {
  const t = useTranslations('courses.assignment');
  const common = useTranslations('common');
  const router = useRouter();
  const { show, stateOf } = useDialogs<'delete'>();
  const [remove] = useMutation(DELETE_ASSIGNMENT, { refetchQueries: [COURSE] });
  const { id, title, opensAt, dueAt, maxScore, worksheet, byTeams } = assignment;
  const path = assignmentPath(courseId, id);
  return (
    <Card>
      <div className={layout.row}>
        <h3 className={layout.grow}>
          <CardLink href={path}>{title}</CardLink>
        </h3>
        <ActionsMenu name={title}>
          <MenuItem icon={Pencil} onSelect={() => router.push(`${path}/edit`)}>
            {t('edit')}
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => show('delete')}>
            {common('delete')}
          </MenuItem>
        </ActionsMenu>
      </div>
      <p className={layout.grow}>{worksheet?.template.title ?? t('freeForm')}</p>
      <p className={layout.muted}>
        <Deadline at={dueAt} /> · {t('outOf', { max: maxScore })}
        {worksheet && byTeams && ` · ${t('inTeams')}`}
      </p>
      {opensAt && new Date(opensAt) > new Date() && (
        <div>
          <Badge tone="warning">
            {t('opens')} <Moment at={opensAt} />
          </Badge>
        </div>
      )}
      <Confirm
        {...stateOf('delete')}
        title={t('deleteTitle', { name: title })}
        description={t('deleteText')}
        confirmLabel={common('delete')}
        onConfirm={() => remove({ variables: { id } })}
      />
    </Card>
  );
}
