import { useEffect, useState, useSyncExternalStore } from 'react';
import { LiveDocument, type LiveState } from './live-document.ts';
import { presentAs, type Person } from './presence.ts';

const OPENING: LiveState = { loaded: false, connection: 'connecting', unsent: false };
const opening = () => OPENING;
const never = () => () => {};

/** Keeps a document of any kind open while the component is mounted. */
export function useLiveDocument(documentId: string, { id: userId, name, color }: Person) {
  const [live, setLive] = useState<LiveDocument>();
  const [openings, setOpenings] = useState(0);

  useEffect(() => {
    const opened = new LiveDocument(documentId, userId);
    setLive(opened);
    return () => opened.close();
  }, [documentId, userId, openings]);

  useEffect(() => {
    if (live) presentAs(live.awareness, { id: userId, name, color });
  }, [live, userId, name, color]);

  const state = useSyncExternalStore(live?.subscribe ?? never, live?.getState ?? opening, opening);

  async function discardUnsent(): Promise<void> {
    await live?.discardCopy();
    setOpenings((count) => count + 1);
  }

  return { live, state, discardUnsent };
}
