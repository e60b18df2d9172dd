import * as Y from 'yjs';
import type { Transaction } from '../database/client.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { keepFirstVersion } from '../versions/store.ts';
import { loadInto, lockDocument, storeUpdate, type StoredUpdate } from './update-log.ts';

/** The content of documents, for the server's own use. Nothing here asks the policy. */
export interface LiveDocuments {
  /** Gives a new document its first content and version, in the transaction that creates its row. */
  seed(tx: Transaction, id: string, fill: (doc: Y.Doc) => void, authorName?: string): Promise<void>;
  /** Reads a copy that holds every acknowledged edit, whichever process took it. */
  read<Result>(id: string, reader: (doc: Y.Doc) => Result): Promise<Result>;
  /**
   * Edits as one more author would: the change is stored, and then shown to those who have the document open.
   * What `alongside` writes is committed with it.
   */
  edit(
    id: string,
    change: (doc: Y.Doc) => void,
    alongside?: (tx: Transaction, doc: Y.Doc) => Promise<unknown>,
  ): Promise<void>;
}

function updateMadeBy(doc: Y.Doc, change: (doc: Y.Doc) => void): Uint8Array | undefined {
  const updates: Uint8Array[] = [];
  doc.on('update', (update) => updates.push(update));
  doc.transact(() => change(doc));
  return updates.length ? Y.mergeUpdates(updates) : undefined;
}

export function createLiveDocuments(
  prisma: PrismaClient,
  announce: (id: string, update: StoredUpdate) => Promise<void>,
): LiveDocuments {
  return {
    async seed(tx, id, fill, authorName) {
      const doc = new Y.Doc();
      const update = updateMadeBy(doc, fill);
      if (update) await storeUpdate(tx, id, update);
      await keepFirstVersion(tx, id, doc, authorName);
    },

    async read(id, reader) {
      const doc = new Y.Doc();
      await loadInto(doc, prisma, id);
      return reader(doc);
    },

    async edit(id, change, alongside) {
      const stored = await prisma.$transaction(
        async (tx) => {
          await lockDocument(tx, id);
          const doc = new Y.Doc();
          await loadInto(doc, tx, id);
          const update = updateMadeBy(doc, change);
          const row = update && (await storeUpdate(tx, id, update));
          await alongside?.(tx, doc);
          return row;
        },
        { timeout: 60_000 },
      );
      if (stored) await announce(id, stored);
    },
  };
}
