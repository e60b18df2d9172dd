import { kindOf, type DocumentKind, type DocumentSnapshot } from '@sintez/documents';
import * as Y from 'yjs';
import type { Transaction } from '../database/client.ts';
import { hashOf } from '../database/hash.ts';
import type { Prisma } from '../generated/prisma/client.ts';

export const emptySnapshot = (kind: DocumentKind): DocumentSnapshot => kindOf(kind).snapshot(new Y.Doc());

export const contentColumns = (snapshot: DocumentSnapshot) => ({
  snapshot: snapshot as object as Prisma.InputJsonObject,
  hash: hashOf(snapshot),
});

const omit = { snapshot: true } as const;

/** Without a name, nothing is kept unless the content is new. The caller holds the document's lock. */
export async function storeVersion(
  tx: Transaction,
  documentId: string,
  snapshot: DocumentSnapshot,
  authorNames: string[],
  name?: string,
) {
  const content = contentColumns(snapshot);
  const last = await tx.documentVersion.findFirst({ where: { documentId }, orderBy: { id: 'desc' }, omit });
  if (content.hash === (last?.hash ?? hashOf(emptySnapshot(snapshot.kind)))) {
    if (!name) return undefined;
    if (last && !last.name)
      return tx.documentVersion.update({ where: { id: last.id }, data: { name }, omit });
  }
  return tx.documentVersion.create({ data: { documentId, name, authorNames, ...content }, omit });
}

/** So that what a document began as outlives its first edits. */
export async function keepFirstVersion(tx: Transaction, id: string, doc: Y.Doc, authorName?: string) {
  const { kind } = await tx.document.findUniqueOrThrow({ where: { id } });
  await storeVersion(tx, id, kindOf(kind).snapshot(doc), authorName ? [authorName] : []);
}
