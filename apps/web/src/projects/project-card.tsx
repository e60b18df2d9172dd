import { useMutation } from '@apollo/client/react';
import { Download, LogOut, Pencil, Trash2, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../api/use-attempt.ts';
import type { ProjectCardFragment } from '../generated/graphql.ts';
import { ActionsMenu } from '../ui/actions-menu.tsx';
import { Avatar } from '../ui/avatar.tsx';
import { Badge } from '../ui/badge.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import { Confirm } from '../ui/confirm.tsx';
import layout from '../ui/layout.module.css';
import { MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { Moment } from '../ui/moment.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { useExportProject } from '../workspace/history/project-file.tsx';
import { DELETE_PROJECT, LEAVE_PROJECT, PROJECT_LIST, RENAME_PROJECT } from './operations.ts';
import { ShareDialog } from './share-dialog.tsx';

const FACES = 5;

export function ProjectCard({ project }: { project: ProjectCardFragment }) {
  const t = useTranslations('projects');
  const common = useTranslations('common');
  const history = useTranslations('history');
  const attempt = useAttempt();
  const exportProject = useExportProject();
  const { id, name, role, members } = project;
  const { show, stateOf } = useDialogs<'share' | 'rename' | 'leave' | 'delete'>();
  const [rename] = useMutation(RENAME_PROJECT);
  const [leave] = useMutation(LEAVE_PROJECT, { refetchQueries: [PROJECT_LIST] });
  const [remove] = useMutation(DELETE_PROJECT, { refetchQueries: [PROJECT_LIST] });
  return (
    <Card>
      <div className={layout.row}>
        <h2 className={layout.grow}>
          <CardLink href={`/projects/${id}`}>{name}</CardLink>
        </h2>
        <ActionsMenu name={name}>
          <MenuItem icon={UserPlus} onSelect={() => show('share')}>
            {t('share.open')}
          </MenuItem>
          {role === 'OWNER' && (
            <MenuItem icon={Pencil} onSelect={() => show('rename')}>
              {common('rename')}
            </MenuItem>
          )}
          <MenuItem icon={Download} onSelect={() => attempt(exportProject(id))}>
            {history('file.export')}
          </MenuItem>
          <MenuSeparator />
          {members.length > 1 && (
            <MenuItem icon={LogOut} onSelect={() => show('leave')}>
              {t('leave')}
            </MenuItem>
          )}
          {role === 'OWNER' && (
            <MenuItem icon={Trash2} danger onSelect={() => show('delete')}>
              {common('delete')}
            </MenuItem>
          )}
        </ActionsMenu>
      </div>
      <p className={`${layout.muted} ${layout.grow}`}>
        {t('documents', { count: project.documents.length })} · <Moment at={project.updatedAt} />
      </p>
      <div className={layout.row}>
        {members.slice(0, FACES).map(({ person }) => (
          <Avatar key={person.id} id={person.id} name={person.name} size={24} />
        ))}
        <span className={layout.grow}>{members.length > FACES && `+${members.length - FACES}`}</span>
        <Badge>{t(`roles.${role}`)}</Badge>
      </div>
      <ShareDialog projectId={id} {...stateOf('share')} />
      <NameDialog
        {...stateOf('rename')}
        title={t('renameTitle')}
        label={t('name')}
        initial={name}
        submitLabel={common('save')}
        onSubmit={(name) => rename({ variables: { id, name } })}
      />
      <Confirm
        {...stateOf('leave')}
        title={t('leaveTitle', { name })}
        description={t('leaveText')}
        confirmLabel={t('leave')}
        onConfirm={() => leave({ variables: { id } })}
      />
      <Confirm
        {...stateOf('delete')}
        title={t('deleteTitle', { name })}
        description={t('deleteText')}
        confirmLabel={common('delete')}
        onConfirm={() => remove({ variables: { id } })}
      />
    </Card>
  );
}
