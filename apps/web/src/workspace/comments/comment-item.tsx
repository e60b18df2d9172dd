import { useMutation } from '@apollo/client/react';
import { Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useViewer } from '../../account/viewer.tsx';
import { ActionsMenu } from '../../ui/actions-menu.tsx';
import { Confirm } from '../../ui/confirm.tsx';
import layout from '../../ui/layout.module.css';
import { MenuItem } from '../../ui/menu.tsx';
import { Moment } from '../../ui/moment.tsx';
import { Person } from '../../ui/person.tsx';
import { CommentForm } from './comment-form.tsx';
import styles from './comments.module.css';
import type { Thread } from './comments.ts';
import { DELETE_COMMENT, EDIT_COMMENT } from './operations.ts';

export function CommentItem({ comment, alone }: { comment: Thread['comments'][number]; alone: boolean }) {
  const t = useTranslations('comments');
  const common = useTranslations('common');
  const viewer = useViewer();
  const { id, author, authorName, body, createdAt, editedAt } = comment;
  const [doing, setDoing] = useState<'edit' | 'delete'>();
  const [edit] = useMutation(EDIT_COMMENT);
  const [remove] = useMutation(DELETE_COMMENT);
  const stop = () => setDoing(undefined);
  const detail = (
    <>
      <Moment at={createdAt} />
      {editedAt && ` · ${t('edited')}`}
      {!author && ` · ${t('imported')}`}
    </>
  );

  return (
    <li className={layout.tight}>
      <div className={styles.byline}>
        <Person person={author ?? { id: authorName, name: authorName }} detail={detail} />
        {author?.id === viewer.id && doing !== 'edit' && (
          <ActionsMenu name={t('own')}>
            <MenuItem icon={Pencil} onSelect={() => setDoing('edit')}>
              {t('edit')}
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => setDoing('delete')}>
              {common('delete')}
            </MenuItem>
          </ActionsMenu>
        )}
      </div>
      {doing === 'edit' ? (
        <CommentForm
          id={id}
          label={t('comment')}
          submitLabel={common('save')}
          initial={body}
          autoFocus
          onSubmit={(text) => edit({ variables: { id, body: text } }).then(stop)}
          onCancel={stop}
        />
      ) : (
        <p className={layout.typed}>{body}</p>
      )}
      <Confirm
        open={doing === 'delete'}
        onOpenChange={stop}
        title={t('deleteTitle')}
        description={t(alone ? 'deleteLast' : 'deleteText')}
        confirmLabel={common('delete')}
        onConfirm={() => remove({ variables: { id } })}
      />
    </li>
  );
}
