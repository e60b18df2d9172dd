import { useEffect, useState } from 'react';
import type { Awareness } from './live-document.ts';

export interface Person {
  id: string;
  name: string;
  /** `#rrggbb` */
  color: string;
}

export interface Peer extends Person {
  /** One person may have several tabs open. */
  tab: number;
  /** The part that they are at, named as the document's editor likes. */
  focus?: string;
}

export const presentAs = (awareness: Awareness, person: Person) =>
  awareness.setLocalStateField('user', person);

export const setFocus = (awareness: Awareness, focus: string | null) =>
  awareness.setLocalStateField('focus', focus);

const isColor = (value: unknown) => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

/** Presence comes from other browsers unchecked, and its colour goes into a style. */
function isPerson(value: unknown): value is Person {
  const { id, name, color } = (value ?? {}) as Record<string, unknown>;
  return typeof id === 'string' && typeof name === 'string' && isColor(color);
}

/** Leaves only checked fields in each `user`, before an editor's binding reads them. */
export function checkPresence(awareness: Awareness): void {
  for (const state of awareness.getStates().values()) {
    const user: unknown = state.user;
    state.user = isPerson(user) ? { id: user.id, name: user.name, color: user.color } : undefined;
  }
}

function peersOf(awareness: Awareness): Peer[] {
  return [...awareness.getStates()].flatMap(([tab, { user, focus }]) =>
    tab !== awareness.clientID && isPerson(user)
      ? [
          {
            id: user.id,
            name: user.name,
            color: user.color,
            tab,
            ...(typeof focus === 'string' && { focus }),
          },
        ]
      : [],
  );
}

/** The other tabs that have the document open. */
export function usePeers(awareness: Awareness | undefined): Peer[] {
  const [peers, setPeers] = useState<Peer[]>([]);
  useEffect(() => {
    if (!awareness) return;
    const read = () => {
      const next = peersOf(awareness);
      // A moving text cursor changes nothing here, and must not redraw the page.
      setPeers((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    read();
    awareness.on('change', read);
    return () => awareness.off('change', read);
  }, [awareness]);
  return peers;
}
