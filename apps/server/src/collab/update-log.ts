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

/** Only the rows that were read are deleted, so appends may go on. */
async function compact(tx: Transaction, documentId: string): Promise<void> {
  await lockDocument(tx, documentId);
  // Another node may just have done it.
  if ((await tx.documentUpdate.count({ where: { documentId } })) <= COMPACT_AFTER) return;
  const doc = new Y.Doc();
  const ids = await loadInto(doc, tx, documentId);
  await storeUpdate(tx, documentId, Y.encodeStateAsUpdate(doc));
  await tx.$executeRaw`delete from "DocumentUpdate" where id = any(${ids}::bigint[])`;
}

/** Replaces each long log of these documents by one snapshot. */
export async function compactLong(prisma: PrismaClient, documentIds: string[]): Promise<void> {
  const long = await prisma.$queryRaw<{ documentId: string }[]>`
    select "documentId" from "DocumentUpdate" where "documentId" = any(${documentIds}::text[])
    group by 1 having count(*) > ${COMPACT_AFTER}`;
  for (const { documentId } of long)
    await prisma.$transaction((tx) => compact(tx, documentId), { timeout: 60_000 });
}
