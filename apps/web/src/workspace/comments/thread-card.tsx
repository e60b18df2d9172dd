import { useMutation } from '@apollo/client/react';
import { Check, Reply, RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { useIsNarrow } from '../frame/panes.tsx';
import { CommentForm } from './comment-form.tsx';
import { CommentItem } from './comment-item.tsx';
import styles from './comments.module.css';
import { placeOf, RESOLVED, useComments, type Thread } from './comments.ts';
import { REOPEN, REPLY, RESOLVE } from './operations.ts';
import { PlaceLabel, Quote } from './place-label.tsx';

export function ThreadCard({ thread }: { thread: Thread }) {
  const t = useTranslations('comments');
  const { shown, show, reveal } = useComments();
  const attempt = useAttempt();
  const coversEditor = useIsNarrow();
  const { id, resolvedAt, canResolve, comments } = thread;
  const [reply] = useMutation(REPLY);
  const [resolve] = useMutation(RESOLVE, { variables: { id } });
  const [reopen] = useMutation(REOPEN, { variables: { id } });
  const [replying, setReplying] = useState(false);
  const card = useRef<HTMLElement>(null);
  const place = placeOf(thread);
  const chosen = shown === id;

  const bringIntoView = useEffectEvent(() => {
    card.current?.scrollIntoView({ block: 'nearest' });
    reveal(place);
  });
  useEffect(() => {
    if (chosen) bringIntoView();
  }, [chosen]);

  function goToPlace() {
    reveal(place);
    if (coversEditor) show('');
    else if (shown !== RESOLVED) show(id);
  }

  function startReply() {
    setReplying(true);
    show(id);
  }

  return (
    <article ref={card} className={styles.thread} aria-current={chosen || undefined}>
      <header>
        <PlaceLabel place={place} onClick={goToPlace} />
        {resolvedAt && <Badge tone="success">{t('isResolved')}</Badge>}
        {canResolve && (
          <IconButton
            size="sm"
            icon={resolvedAt ? RotateCcw : Check}
            label={t(resolvedAt ? 'reopen' : 'resolve')}
            onClick={() => attempt(resolvedAt ? reopen() : resolve())}
          />
        )}
      </header>
      <Quote place={place} />
      <ol>
        {comments.map((comment) => (
          <CommentItem key={comment.id} comment={comment} alone={comments.length === 1} />
        ))}
      </ol>
      {chosen ? (
        <CommentForm
          id={id}
          label={t('replyField')}
          submitLabel={t('send')}
          autoFocus={replying}
          onSubmit={(body) => reply({ variables: { threadId: id, body } })}
        />
      ) : (
        <Button size="sm" variant="ghost" icon={Reply} className={styles.reply} onClick={startReply}>
          {t('reply')}
        </Button>
      )}
    </article>
  );
}
