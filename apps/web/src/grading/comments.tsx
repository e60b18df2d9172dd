import { useMutation } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import type { FeedbackFragment } from '../generated/graphql.ts';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Textarea } from '../ui/field.tsx';
import { Form, textOf } from '../ui/form.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { Person } from '../ui/person.tsx';
import { ADD_COMMENT, SUBMISSION } from './operations.ts';
import styles from './review.module.css';

/** By submission, so that a look at another student's work loses no half-written comment. */
const drafts = new Map<string, string>();

export function Comments({ submission: { id, comments } }: { submission: FeedbackFragment }) {
  const t = useTranslations('grading');
  const [add] = useMutation(ADD_COMMENT, { refetchQueries: [SUBMISSION] });

  async function send(data: FormData, form: HTMLFormElement) {
    await add({ variables: { id, body: textOf(data, 'body') } });
    drafts.delete(id);
    form.querySelector('textarea')!.value = '';
  }

  return (
    <Card>
      <h2>{t('comments')}</h2>
      {comments.length ? (
        <ol className={styles.list}>
          {comments.map((comment) => (
            <li key={comment.id} className={layout.tight}>
              <Person person={comment.author} detail={<Moment at={comment.createdAt} />} />
              <p className={layout.typed}>{comment.body}</p>
            </li>
          ))}
        </ol>
      ) : (
        <p className={layout.muted}>{t('noComments')}</p>
      )}
      <Form
        onSubmit={send}
        actions={(busy) => (
          <Button type="submit" busy={busy}>
            {t('send')}
          </Button>
        )}
      >
        <Textarea
          name="body"
          required
          aria-label={t('comment')}
          placeholder={t('comment')}
          defaultValue={drafts.get(id)}
          onChange={({ target }) => drafts.set(id, target.value)}
          onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) =>
            key === 'Enter' && (ctrlKey || metaKey) && currentTarget.form?.requestSubmit()
          }
        />
      </Form>
    </Card>
  );
}
