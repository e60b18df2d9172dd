import type { Extension } from '@hocuspocus/server';
import type { Log } from '../log.ts';
import type { Metrics } from '../metrics/metrics.ts';
import type { Admitted } from './access.ts';
import type { Appender } from './appender.ts';
import { makeRoom } from './document-size.ts';
import type { OpenDocuments } from './open-documents.ts';
import { editIn, type Edit } from './read-message.ts';
import { CLOSE, closeSocket, type Close } from './socket-context.ts';
import type { StoredUpdate } from './update-log.ts';

interface Parts {
  log: Log;
  metrics: Metrics;
  open: OpenDocuments;
  append: Appender['append'];
  onStored(documentId: string, update: StoredUpdate): void;
}

/** Stores each edit before Hocuspocus applies, relays or acknowledges it. */
export function persistence({ log, metrics, open, append, onStored }: Parts): Extension {
  let logged: unknown;
  return {
    async onLoadDocument({ document, documentName: documentId, context }) {
      try {
        await open.load(document);
      } catch (err) {
        log.error({ err, documentId }, 'A document was not loaded');
        document.destroy();
        throw closeSocket(context, CLOSE.serverFault);
      }
    },

    async beforeHandleMessage({ document, documentName: documentId, connection, context, update: message }) {
      // Never settles: Hocuspocus would apply the message, or else print the error past our log.
      const refuse = (close: Close) =>
        new Promise<never>(() => connection.close(closeSocket(context, close)));
      let edit: Edit | undefined;
      try {
        edit = editIn(message, document);
      } catch (err) {
        log.warn({ err, documentId }, 'A malformed message was refused');
        return refuse(CLOSE.malformed);
      }
      if (!edit || connection.readOnly) return;
      const { userId, lease, noted } = context as Admitted;
      // A busy server may be late to close the socket.
      if (lease.until && lease.until < new Date()) return refuse(CLOSE.accessChanged);
      const { data, replicas } = edit;
      if (!makeRoom(document, edit)) return refuse(CLOSE.tooLarge);
      const arrived = performance.now();
      try {
        const fresh = replicas.filter((replica) => !noted.has(replica));
        const id = await append({ documentId, update: data, userId, replicas: fresh });
        for (const replica of fresh) noted.add(replica);
        open.noteApplied(document, id);
        onStored(documentId, { id, data });
        metrics.editStored((performance.now() - arrived) / 1000);
      } catch (err) {
        metrics.editNotStored();
        // All the edits of one write fail with the same error.
        if (err !== logged) log.error({ err, documentId }, 'An edit was not stored');
        logged = err;
        return refuse(CLOSE.serverFault);
      }
    },
  };
}
