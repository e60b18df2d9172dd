import { useMemo, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';

/** What `read` gives of a document, anew after each edit. */
export function useSnapshot<Snapshot>(doc: Y.Doc, read: (doc: Y.Doc) => Snapshot): Snapshot {
  const store = useMemo(() => storeOf(doc, read), [doc, read]);
  return useSyncExternalStore(store.subscribe, store.get);
}

function storeOf<Snapshot>(doc: Y.Doc, read: (doc: Y.Doc) => Snapshot) {
  let last: Snapshot | undefined;
  return {
    get: () => (last ??= read(doc)),
    subscribe(listener: () => void) {
      const changed = () => {
        last = undefined;
        listener();
      };
      doc.on('update', changed);
      // An edit may have come since the first reading.
      changed();
      return () => doc.off('update', changed);
    },
  };
}
