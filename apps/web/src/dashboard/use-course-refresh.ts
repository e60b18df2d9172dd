import { useApolloClient } from '@apollo/client/react';
import { useEffect, useEffectEvent } from 'react';
import { delay, from, throttle } from 'rxjs';
import { COURSE_STIRRED } from './operations.ts';

const PAUSE_MS = 1500;

/** Calls `refresh` when anything in the course changes. A class that is typing causes one call at a time, with pauses. */
export function useCourseRefresh(id: string | undefined, refresh: () => Promise<unknown>): void {
  const client = useApolloClient();
  const run = useEffectEvent(() => refresh().catch(() => {}));
  useEffect(() => {
    if (!id) return;
    const watching = client
      .subscribe({ query: COURSE_STIRRED, variables: { id }, fetchPolicy: 'no-cache' })
      .pipe(throttle(() => from(run()).pipe(delay(PAUSE_MS)), { leading: true, trailing: true }))
      .subscribe();
    return () => watching.unsubscribe();
  }, [client, id]);
}
