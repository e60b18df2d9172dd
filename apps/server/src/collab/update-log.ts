import * as Y from 'yjs';
import type { Transaction } from '../database/client.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';

/** A document with more rows than this is compacted into one. */
export const COMPACT_AFTER = 200;

interface Append {
  documentId: string;
  update: Uint8Array;
  resolve(): void;
  reject(error: unknown): void;
}

/** Applies all that is stored of a document to `doc`, and returns the ids of the rows. */
export async function loadInto(doc: Y.Doc, database: Transaction, documentId: string): Promise<bigint[]> {
  const rows = await database.documentUpdate.findMany({ where: { documentId }, orderBy: { id: 'asc' } });
  doc.transact(() => rows.forEach(({ data }) => Y.applyUpdate(doc, data)));
  return rows.map(({ id }) => id);
}

export async function storeUpdate(tx: Transaction, documentId: string, update: Uint8Array): Promise<void> {
  await tx.documentUpdate.create({
    data: { documentId, data: new Uint8Array(update) },
    select: { id: true },
  });
}

/** Makes the server's own work on one document take turns, across processes. Editors never wait for it. */
export async function lockDocument(tx: Transaction, documentId: string): Promise<void> {
  await tx.$executeRaw`select pg_advisory_xact_lock(hashtextextended(${documentId}, 0))`;
}

/** Replaces a long log by one snapshot. Only the rows that were read are deleted, so appends may go on. */
export async function compactIfLong(prisma: PrismaClient, documentId: string): Promise<void> {
  if ((await prisma.documentUpdate.count({ where: { documentId } })) <= COMPACT_AFTER) return;
  await prisma.$transaction(
    async (tx) => {
      await lockDocument(tx, documentId);
      const doc = new Y.Doc();
      const ids = await loadInto(doc, tx, documentId);
      await storeUpdate(tx, documentId, Y.encodeStateAsUpdate(doc));
      await tx.$executeRaw`delete from "DocumentUpdate" where id = any(${ids}::bigint[])`;
    },
    { timeout: 60_000 },
  );
}

/** Group commit: the updates that arrive during one write, from all documents, go into the next together. */
export function createAppender(prisma: PrismaClient) {
  let waiting: Append[] = [];
  let writing: Promise<void> | undefined;

  async function write(batch: Append[]): Promise<void> {
    const ids = batch.map(({ documentId }) => documentId);
    const updates = batch.map(({ update }) => Buffer.from(update).toString('base64'));
    // The join leaves out a document that was just deleted, which would otherwise fail the whole batch.
    const rows = await prisma.$queryRaw<{ documentId: string }[]>`
      insert into "DocumentUpdate" ("documentId", data)
      select batch.id, decode(batch.data, 'base64')
      from unnest(${ids}::text[], ${updates}::text[]) with ordinality as batch(id, data, position)
      join "Document" on "Document".id = batch.id
      order by batch.position
      for key share of "Document"
      returning "documentId"`;
    const stored = new Set(rows.map(({ documentId }) => documentId));
    for (const { documentId, resolve, reject } of batch) {
      if (stored.has(documentId)) resolve();
      else reject(new Error('The document was deleted'));
    }
  }

  async function writeAll(): Promise<void> {
    while (waiting.length) {
      const batch = waiting;
      waiting = [];
      await write(batch).catch((error: unknown) => batch.forEach(({ reject }) => reject(error)));
    }
    writing = undefined;
  }

  return {
    /** Resolves once the update is committed. */
    append: (documentId: string, update: Uint8Array) =>
      new Promise<void>((resolve, reject) => {
        waiting.push({ documentId, update, resolve, reject });
        writing ??= writeAll();
      }),
    idle: async () => writing,
  };
}
