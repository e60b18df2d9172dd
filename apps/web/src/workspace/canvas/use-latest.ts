import { useCallback, useLayoutEffect, useRef } from 'react';

/** One function for all renders, which calls the newest `handler`. A new one would redraw every node. */
export function useLatest<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((...args) => latest.current(...args), []);
}
