import * as Y from 'yjs';
import type { Transaction } from '../database/client.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';

/** A document with more rows than this is compacted into one. */
export const COMPACT_AFTER = 200;

export interface StoredUpdate {
  id: bigint;
  data: Uint8Array;
}

/** Applies all that is stored of a document to `doc`, and returns the ids of the rows. */
export async function loadInto(doc: Y.Doc, database: Transaction, documentId: string): Promise<bigint[]> {
  const rows = await database.documentUpdate.findMany({ where: { documentId }, orderBy: { id: 'asc' } });
  doc.transact(() => rows.forEach(({ data }) => Y.applyUpdate(doc, data)));
  return rows.map(({ id }) => id);
}

export async function storeUpdate(
  tx: Transaction,
  documentId: string,
  data: Uint8Array,
): Promise<StoredUpdate> {
  const { id } = await tx.documentUpdate.create({
    data: { documentId, data: new Uint8Array(data) },
    select: { id: true },
  });
  return { id, data };
}

/** Makes the server's own work on one document take turns, across processes. Editors never wait for it. */
export async function lockDocument(tx: Transaction, documentId: string): Promise<void> {
  await tx.$executeRaw`select pg_advisory_xact_lock(hashtextextended(${documentId}, 0))`;
}

/** Those of the documents whose logs are due to be compacted. */
export async function longLogs(prisma: PrismaClient, documentIds: string[]): Promise<string[]> {
  const long = await prisma.$queryRaw<{ documentId: string }[]>`
    select "documentId" from "DocumentUpdate" where "documentId" = any(${documentIds}::text[])
    group by 1 having count(*) > ${COMPACT_AFTER}`;
  return long.map(({ documentId }) => documentId);
}

/**
 * Replaces rows by one snapshot of `doc`, which must hold them all. Other rows stay, so appends may go on, and two
 * nodes that do this at once lose nothing. Returns the new row.
 */
export async function replaceRows(prisma: PrismaClient, documentId: string, ids: bigint[], doc: Y.Doc) {
  const snapshot = Y.encodeStateAsUpdate(doc);
  const [row] = await prisma.$queryRaw<{ id: bigint }[]>`
    with replaced as (
      delete from "DocumentUpdate" where id in (
        select id from "DocumentUpdate" where id = any(${ids}::bigint[]) for update skip locked
      )
    )
    insert into "DocumentUpdate" ("documentId", data) values (${documentId}, ${snapshot}) returning id`;
  return row!.id;
}

export async function compact(prisma: PrismaClient, documentId: string): Promise<void> {
  const doc = new Y.Doc();
  await replaceRows(prisma, documentId, await loadInto(doc, prisma, documentId), doc);
}
