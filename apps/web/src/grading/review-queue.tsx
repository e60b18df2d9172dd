import { useApolloClient, useQuery } from '@apollo/client/react';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter, useSearchParams } from 'next/navigation';
import { useEffect } from 'react';
import { assignmentPath } from '../courses/paths.ts';
import { filterIn, pathOf, withQuery } from '../dashboard/addresses.ts';
import type { ReviewedAssignmentFragment } from '../generated/graphql.ts';
import { Button, IconButton } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';
import { KeyList } from './keys.tsx';
import { SUBMISSION } from './operations.ts';
import { useHotkeys } from './use-hotkeys.ts';
import { QUEUE } from './work-operations.ts';

/** A queue stands still while it is worked through, and is drawn up anew after a visit to the dashboard. */
export function useQueueReset(assignmentId: string): void {
  const { cache } = useApolloClient();
  useEffect(() => {
    cache.evict({
      id: cache.identify({ __typename: 'Assignment', id: assignmentId }),
      fieldName: 'dashboard',
    });
  }, [cache, assignmentId]);
}

/** The dashboard's rows under the address's filters, a team only once. `paths` are of the work on screen, its own first. */
export function useQueue(assignment: ReviewedAssignmentFragment, paths: string[]) {
  const client = useApolloClient();
  const router = useRouter();
  const filter = filterIn(useSearchParams());
  const teaches = assignment.course.role === 'INSTRUCTOR';
  const { data } = useQuery(QUEUE, { variables: { id: assignment.id, ...filter }, skip: !teaches });
  const isLive = (path: string) => path.startsWith('/works/');
  const queue = [...new Set(data?.assignment?.dashboard?.rows.flatMap((row) => pathOf(row) ?? []))].filter(
    (path) => isLive(path) === isLive(paths[0]!),
  );
  const at = queue.findIndex((path) => paths.includes(path));
  const [previous, next] = [queue[at - 1], queue[at + 1]];

  useEffect(() => {
    if (!next || isLive(next)) return;
    // Only to save the wait: that page asks again, and shows any failure.
    client.query({ query: SUBMISSION, variables: { id: next.split('/').at(-1)! } }).catch(() => {});
  }, [client, next]);

  // The step and the tab stay, so that one step can be read through the whole class.
  const opener = (path?: string) => (path ? () => router.push(path + location.search) : undefined);
  return {
    at,
    count: queue.length,
    toPrevious: opener(previous),
    toNext: opener(next),
    dashboard: withQuery(assignmentPath(assignment.course.id, assignment.id), filter),
  };
}

export function ReviewQueue({ at, count, toPrevious, toNext }: ReturnType<typeof useQueue>) {
  const t = useTranslations('grading');
  useHotkeys({ KeyJ: toNext, KeyK: toPrevious });
  return (
    <>
      <KeyList />
      {at >= 0 && <span className={layout.muted}>{t('position', { at: at + 1, count })}</span>}
      <IconButton
        icon={ChevronLeft}
        variant="secondary"
        label={t('previous')}
        aria-keyshortcuts="K"
        disabled={!toPrevious}
        onClick={toPrevious}
      />
      <Button icon={ChevronRight} aria-keyshortcuts="J" disabled={!toNext} onClick={toNext}>
        {t('next')}
      </Button>
    </>
  );
}
