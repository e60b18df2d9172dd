import { useSearchParams } from 'next/navigation';
import { useMemo, useReducer } from 'react';

/** The fields to change. An empty one is left out of the address. */
export type QueryChange = Record<string, string>;

/** The present address with some fields changed. An anchor belongs to the view that is being left. */
export function addressWith(change: QueryChange): string {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(change)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return location.pathname + (query.size ? `?${query}` : '');
}

/** A view's state, kept in its address. Changing it needs no server, so it works offline. */
export function useQueryString() {
  // The router reports Back and links, but too late for a field that is being typed in: so the address is read.
  useSearchParams();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const { search } = location;
  const query = useMemo(() => new URLSearchParams(search), [search]);
  const by = (method: 'pushState' | 'replaceState') => (change: QueryChange) => {
    history[method](null, '', addressWith(change));
    refresh();
  };
  return { query, go: by('pushState'), adjust: by('replaceState') };
}

export type Address = ReturnType<typeof useQueryString>;
