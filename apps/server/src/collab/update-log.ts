import * as Y from 'yjs';
import type { Transaction } from '../database/client.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';

/** A document with more rows than this is compacted into one. */
export const COMPACT_AFTER = 200;

interface Append {
  documentId: string;
  update: Uint8Array;
  userId?: string;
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
    const users = batch.map(({ userId }) => userId ?? '');
    // The join leaves out a document that was just deleted, which would otherwise fail the whole batch.
    // `lastEditAt` grows with every write, so whoever keeps a version can tell that it missed an edit.
    const rows = await prisma.$queryRaw<{ documentId: string }[]>`
      with edits as (
        select batch.*
        from unnest(${ids}::text[], ${updates}::text[], ${users}::text[])
          with ordinality as batch(id, data, author, position)
        join "Document" on "Document".id = batch.id
        for key share of "Document"
      ), editors as (
        insert into "DocumentEditor" as known ("documentId", "userId", "firstEditAt", "lastEditAt")
        select distinct edits.id, author, now() at time zone 'utc', now() at time zone 'utc'
        from edits join "User" on "User".id = author
        order by 1, 2
        on conflict ("documentId", "userId") do update
        set "lastEditAt" = greatest(excluded."lastEditAt", known."lastEditAt" + interval '1 millisecond')
      )
      insert into "DocumentUpdate" ("documentId", data)
      select id, decode(data, 'base64') from edits order by position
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
    /** Resolves once the update is committed, and its author noted for the next version. */
    append: (documentId: string, update: Uint8Array, userId?: string) =>
      new Promise<void>((resolve, reject) => {
        waiting.push({ documentId, update, userId, resolve, reject });
        writing ??= writeAll();
      }),
    idle: async () => writing,
  };
}
