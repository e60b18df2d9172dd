import { useMutation, useSubscription } from '@apollo/client/react';
import { CheckCheck, MessagesSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { QueryFailure } from '../../api/query-failure.tsx';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { CommentForm } from './comment-form.tsx';
import styles from './comments.module.css';
import { OPEN, useComments, type Place } from './comments.ts';
import { ONE_THREAD, START_THREAD, THREADS } from './operations.ts';
import { PlaceLabel, Quote } from './place-label.tsx';
import { ThreadCard } from './thread-card.tsx';

const PAGE_SIZE = 20;

function NewThread({ place }: { place: Place }) {
  const t = useTranslations('comments');
  const { documentId, show, reveal } = useComments();
  const [start] = useMutation(START_THREAD);

  async function send(body: string) {
    const { data } = await start({ variables: { documentId, body, ...place } });
    show(data!.startThread.id);
  }

  return (
    <article className={styles.thread} aria-current>
      <header>
        <PlaceLabel place={place} onClick={() => reveal(place)} />
      </header>
      <Quote place={place} />
      <CommentForm
        id={documentId}
        label={t('comment')}
        submitLabel={t('send')}
        autoFocus
        onSubmit={send}
        onCancel={() => show(OPEN)}
      />
    </article>
  );
}

/** The thread in the address, when it is not among the open ones. */
function LinkedThread({ id }: { id: string }) {
  const t = useTranslations('comments');
  const { documentId } = useComments();
  const { data } = useSubscription(ONE_THREAD, { variables: { documentId, id }, fetchPolicy: 'no-cache' });
  if (!data) return null;
  const { thread } = data.threadsChanged;
  return thread ? <ThreadCard thread={thread} /> : <Notice tone="neutral">{t('threadGone')}</Notice>;
}

export function OpenThreads() {
  const t = useTranslations('comments');
  const { threads, failure, shown, draft, partNames } = useComments();
  if (failure) return <QueryFailure {...failure} />;
  const linked = threads && shown !== OPEN && !threads.some(({ id }) => id === shown);
  return (
    <>
      {draft && <NewThread key={JSON.stringify(draft)} place={draft} />}
      {linked && <LinkedThread key={shown} id={shown} />}
      {threads?.map((thread) => <ThreadCard key={thread.id} thread={thread} />) ?? <Skeleton />}
      {threads?.length === 0 && !draft && !linked && (
        <EmptyState icon={MessagesSquare} title={t('noOpen')}>
          {t(partNames ? 'partHint' : 'lineHint')}
        </EmptyState>
      )}
    </>
  );
}

/** One live page, and those after it that were asked for. */
export function ResolvedThreads({ after }: { after?: string | null }) {
  const t = useTranslations('comments');
  const common = useTranslations('common');
  const { documentId } = useComments();
  const [more, setMore] = useState(false);
  const { data, error, restart } = useSubscription(THREADS, {
    variables: { documentId, resolved: true, first: PAGE_SIZE, after },
    fetchPolicy: 'no-cache',
  });
  if (!data) return error ? <QueryFailure error={error} retry={restart} /> : <Skeleton />;
  const { nodes, pageInfo } = data.threadsChanged.threads;
  if (!nodes.length && !after) return <EmptyState icon={CheckCheck} title={t('noResolved')} />;
  return (
    <>
      {nodes.map((thread) => (
        <ThreadCard key={thread.id} thread={thread} />
      ))}
      {pageInfo.hasNextPage &&
        (more ? (
          <ResolvedThreads after={pageInfo.endCursor} />
        ) : (
          <Button onClick={() => setMore(true)}>{common('more')}</Button>
        ))}
    </>
  );
}
