import { useEffect, useMemo, useState } from 'react';
import { z } from 'zod';
import type { Awareness } from '../live/live-document.ts';
import type { Person } from '../live/presence.ts';

const SEND_MILLISECONDS = 60;
/** Of a larger selection teammates see only a part. */
export const MAX_SHOWN = 200;

const point = z.object({ x: z.number(), y: z.number() }).nullable();
const presence = z.object({ cursor: point, selected: z.array(z.string()).max(MAX_SHOWN), dragged: point });

/** `dragged` is how far the selection is from where the document has it. */
type CanvasPresence = z.infer<typeof presence>;

function senderTo(awareness: Awareness) {
  let state: CanvasPresence = { cursor: null, selected: [], dragged: null };
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (change: Partial<CanvasPresence>) => {
    state = { ...state, ...change };
    timer ??= setTimeout(() => {
      timer = undefined;
      awareness.setLocalStateField('canvas', state);
    }, SEND_MILLISECONDS);
  };
}

/** Tells teammates of this person's pointer and selection, a few times a second. */
export const useSendPresence = (awareness: Awareness) => useMemo(() => senderTo(awareness), [awareness]);

export type CanvasPeer = CanvasPresence & Person & { tab: number };

export function useCanvasPeers(awareness: Awareness): CanvasPeer[] {
  const [peers, setPeers] = useState<CanvasPeer[]>([]);
  useEffect(() => {
    const read = () => {
      const next = [...awareness.getStates()].flatMap(([tab, { user, canvas }]) => {
        const { data } = presence.safeParse(canvas);
        return tab !== awareness.clientID && user && data ? [{ ...(user as Person), ...data, tab }] : [];
      });
      setPeers((last) => (next.length || last.length ? next : last));
    };
    read();
    awareness.on('change', read);
    return () => awareness.off('change', read);
  }, [awareness]);
  return peers;
}
