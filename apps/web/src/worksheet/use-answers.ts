import type { Attempt } from '@sintez/coursework/worksheet';
import { documentKinds } from '@sintez/documents';
import { useMemo, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';

function storeOf(doc: Y.Doc) {
  const { WORKSHEET } = documentKinds;
  let answers: Attempt['answers'] | undefined;
  return {
    read: () => (answers ??= WORKSHEET.read(WORKSHEET.snapshot(doc))),
    subscribe(listener: () => void) {
      const changed = () => {
        answers = undefined;
        listener();
      };
      doc.on('update', changed);
      // An edit may have come since the first reading.
      changed();
      return () => doc.off('update', changed);
    },
  };
}

export function useAnswers(doc: Y.Doc): Attempt['answers'] {
  const { subscribe, read } = useMemo(() => storeOf(doc), [doc]);
  return useSyncExternalStore(subscribe, read);
}
