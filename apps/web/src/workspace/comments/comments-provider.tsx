import { useSubscription } from '@apollo/client/react';
import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useQueryString } from '../../ui/use-query-string.ts';
import { CommentsContext, OPEN, type Comments, type Place } from './comments.ts';
import { THREADS } from './operations.ts';
import { PartCommentsContext } from './part-comments.ts';

/** The most that the server lets a document have. */
const OPEN_THREADS = 500;

type Names = ReadonlyMap<string, string>;

const sameNames = (a?: Names, b?: Names) =>
  a && b && a.size === b.size && [...a].every(([id, name]) => b.get(id) === name);

/** Joins a document's panel of comments with its editor. */
export function CommentsProvider({ documentId, children }: { documentId: string; children: ReactNode }) {
  const { data, error, restart } = useSubscription(THREADS, {
    variables: { documentId, resolved: false, first: OPEN_THREADS },
    fetchPolicy: 'no-cache',
  });
  const threads = data?.threadsChanged.threads.nodes;
  const { query, adjust } = useQueryString();
  const shown = query.get('thread') ?? '';
  const [draft, setDraft] = useState<Place>();
  const [revealed, setRevealed] = useState<Place>();
  const [partNames, setPartNames] = useState<Names>();

  const comments: Comments = {
    documentId,
    threads,
    failure: error && { error, retry: restart },
    shown,
    show(thread) {
      setDraft(undefined);
      adjust({ thread });
    },
    draft,
    start(place) {
      setDraft(place);
      adjust({ thread: OPEN });
    },
    reveal: useCallback((place) => setRevealed({ ...place }), []),
    revealed,
    partNames,
  };

  // A canvas redraws every part when what it is given changes, so its functions stay the same.
  const latest = useRef(comments);
  useEffect(() => void (latest.current = comments));
  const open = useCallback((partId: string) => {
    const { threads: known, partNames: names, show, start } = latest.current;
    const thread = known?.find((one) => one.partId === partId);
    if (thread) show(thread.id);
    else start({ partId, partName: names?.get(partId) || undefined });
  }, []);
  const setNames = useCallback((names?: Names) => {
    if (!sameNames(latest.current.partNames, names)) setPartNames(names);
  }, []);

  const counts = useMemo(() => {
    const byPart = new Map<string, number>();
    for (const { partId } of threads ?? []) if (partId) byPart.set(partId, (byPart.get(partId) ?? 0) + 1);
    return byPart;
  }, [threads]);
  const part = useMemo(() => (revealed?.partId ? { part: revealed.partId } : undefined), [revealed]);
  const parts = useMemo(() => ({ counts, open, setNames, revealed: part }), [counts, open, setNames, part]);

  return (
    <CommentsContext value={comments}>
      <PartCommentsContext value={parts}>{children}</PartCommentsContext>
    </CommentsContext>
  );
}
