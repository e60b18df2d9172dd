import type { Extension, Hocuspocus } from '@hocuspocus/server';
import * as Y from 'yjs';
import type { Events } from '../database/events.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import type { Admitted } from './access.ts';
import { updateIn } from './read-message.ts';
import { noteReplicas } from './replicas.ts';
import { CLOSE, closeSocket } from './socket-context.ts';
import { compactIfLong, createAppender, loadInto } from './update-log.ts';

/** Shows a stored update to the people who have the document open, or are opening it. */
export async function applyToOpen(
  hocuspocus: Hocuspocus,
  documentId: string,
  update: Uint8Array,
): Promise<void> {
  await hocuspocus.loadingDocuments.get(documentId)?.catch(() => {});
  const document = hocuspocus.documents.get(documentId);
  if (document) Y.applyUpdate(document, update);
}

/** The chores after a burst of edits. The edits are safe already, so a failure here is only logged. */
export async function afterEdits(
  prisma: PrismaClient,
  events: Events,
  log: Log,
  documentId: string,
): Promise<void> {
  try {
    await prisma.document.updateMany({ where: { id: documentId }, data: { updatedAt: new Date() } });
    await prisma.work.updateMany({
      where: { project: { documents: { some: { id: documentId } } } },
      data: { isStale: true, editedAt: new Date() },
    });
    await events.publish('document', documentId);
    await compactIfLong(prisma, documentId);
  } catch (err) {
    log.error({ err, documentId }, 'The chores after an edit failed');
  }
}

/** Stores each edit before Hocuspocus applies, relays or acknowledges it, so memory never holds more than Postgres. */
export function persistence(
  prisma: PrismaClient,
  events: Events,
  log: Log,
): Extension & { idle(): Promise<void> } {
  const { append, idle } = createAppender(prisma);
  return {
    idle,

    async onLoadDocument({ document, documentName: documentId, context }) {
      try {
        await loadInto(document, prisma, documentId);
      } catch (err) {
        log.error({ err, documentId }, 'A document was not loaded');
        document.destroy();
        throw closeSocket(context, CLOSE.serverFault);
      }
    },

    async beforeHandleMessage({
      instance,
      document,
      documentName: documentId,
      connection,
      context,
      update: message,
    }) {
      let update: Uint8Array | undefined;
      try {
        update = updateIn(message, document);
      } catch (err) {
        log.warn({ err, documentId }, 'A malformed message was refused');
        throw closeSocket(context, CLOSE.malformed);
      }
      if (!update || connection.readOnly) return;
      const { userId, lease } = context as Admitted;
      // A busy server may be late to close the socket.
      if (lease.until && lease.until < new Date()) throw closeSocket(context, CLOSE.accessChanged);
      try {
        await append(documentId, update, userId);
        await noteReplicas(prisma, connection, { documentId, userId, update });
      } catch (err) {
        log.error({ err, documentId }, 'An edit was not stored');
        throw closeSocket(context, CLOSE.serverFault);
      }
      // Its author left during the write, and someone may have opened the document anew without it.
      if (document.isDestroyed) await applyToOpen(instance, documentId, update);
    },

    onStoreDocument: ({ documentName }) => afterEdits(prisma, events, log, documentName),
  };
}
