import { useMutation } from '@apollo/client/react';
import { Pin } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Textarea } from '../ui/field.tsx';
import { Form, textOf } from '../ui/form.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { Person } from '../ui/person.tsx';
import { ADD_COMMENT, SUBMISSION } from './operations.ts';
import styles from './review.module.css';
import { useHotkeys } from './use-hotkeys.ts';

/** By submission, so that a look at another student's work loses no half-written comment. */
const drafts = new Map<string, string>();

interface Props {
  submission: ReviewFragment;
  /** A new comment is pinned to it. */
  step?: string;
  onStep(step: string): void;
}

export function Comments({ submission: { id, comments, work }, step, onStep }: Props) {
  const box = useRef<HTMLTextAreaElement>(null);
  useHotkeys({ KeyC: () => box.current?.focus() });
  const titleOf = (wanted: string) => work?.steps.find((own) => own.id === wanted)?.title ?? '';
  const t = useTranslations('grading');
  const [add] = useMutation(ADD_COMMENT, { refetchQueries: [SUBMISSION] });

  async function send(data: FormData) {
    await add({ variables: { id, step, body: textOf(data, 'body') } });
    drafts.delete(id);
    if (!box.current) return;
    box.current.value = '';
    // Frees the keys of the queue.
    box.current.blur();
  }

  return (
    <Card>
      <h2>{t('comments')}</h2>
      {comments.length ? (
        <ol className={styles.list}>
          {comments.map((comment) => (
            <li key={comment.id} className={layout.tight}>
              <Person person={comment.author} detail={<Moment at={comment.createdAt} />} />
              {comment.step && (
                <button type="button" className={styles.pin} onClick={() => onStep(comment.step!)}>
                  <Pin size={12} /> {titleOf(comment.step)}
                </button>
              )}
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
          ref={box}
          rows={2}
          aria-keyshortcuts="C"
          name="body"
          required
          aria-label={t('comment')}
          placeholder={step ? t('commentOn', { step: titleOf(step) }) : t('comment')}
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
