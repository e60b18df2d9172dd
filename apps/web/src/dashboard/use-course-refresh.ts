import { useApolloClient } from '@apollo/client/react';
import { useEffect, useEffectEvent } from 'react';
import { concatWith, from, NEVER, switchMap, throttle, timer } from 'rxjs';
import { COURSE_STIRRED } from './operations.ts';

const PAUSE_MS = 300;
/** A row costs a little over 100, so a list of any length takes about a quarter of an account's allowance. */
const ROW_MS = 5;

/**
 * Calls `refresh` when anything in the course changes. An instructor hears of every student's edit, so a class that is
 * typing causes one call at a time, with pauses that grow with the `rows` that a call reads.
 */
export function useCourseRefresh(id: string | undefined, refresh: () => Promise<unknown>, rows = 0): void {
  const client = useApolloClient();
  const run = useEffectEvent(() => refresh().catch(() => {}));
  const pause = useEffectEvent(() => timer(PAUSE_MS + rows * ROW_MS));
  useEffect(() => {
    if (!id) return;
    const watching = client
      .subscribe({ query: COURSE_STIRRED, variables: { id }, fetchPolicy: 'no-cache' })
      .pipe(
        // The last event says that access has ended, and a throttle that has completed would not act on it.
        concatWith(NEVER),
        throttle(() => from(run()).pipe(switchMap(() => pause())), { leading: true, trailing: true }),
      )
      .subscribe();
    return () => watching.unsubscribe();
  }, [client, id]);
}
