import { randomInt, randomUUID } from 'node:crypto';
import * as Y from 'yjs';
import { loadInto } from '../collab/update-log.ts';
import type { Transaction } from '../database/client.ts';
import { addDocument } from '../documents/create.ts';
import type { Context } from '../graphql/context.ts';
import { storedAnchor } from '../threads/anchor.ts';
import { contentColumns } from '../versions/store.ts';
import type { FiledDocument } from './format.ts';
import { repoint } from './repoint.ts';

/** UUIDs of version 7 that ascend within one millisecond: rows are listed by id, and must keep the file's order. */
function ascendingIds(): () => string {
  const hex = (value: number) => value.toString(16).padStart(12, '0');
  const start = `${hex(Date.now()).replace(/^.{8}/, '$&-')}-7${randomUUID().slice(15, 24)}`;
  let count = randomInt(2 ** 47);
  return () => start + hex(count++);
}

async function addThreads(
  tx: Transaction,
  documentId: string,
  filed: FiledDocument['threads'],
  nextId: () => string,
) {
  if (!filed.length) return;
  const doc = new Y.Doc();
  await loadInto(doc, tx, documentId);
  const threads = filed.map((thread) => ({ ...thread, id: nextId() }));
  await tx.thread.createMany({
    data: threads.map(({ id, anchor, createdAt, resolvedAt }) => ({
      id,
      documentId,
      createdAt,
      resolvedAt,
      anchor: storedAnchor(anchor, doc),
    })),
  });
  await tx.threadComment.createMany({
    data: threads.flatMap(({ id, comments }) =>
      comments.map((comment) => ({ ...comment, id: nextId(), threadId: id })),
    ),
  });
}

/** Makes the whole project, or nothing. */
export async function importProject(context: Context, text: string) {
  const { prisma, policy, compute, locale } = context;
  const members = { create: { userId: policy.user.id, role: 'OWNER' } } as const;
  const { name, documents } = await compute('readProjectFile', { text, locale });
  const nextId = ascendingIds();
  const ids = new Map(documents.map(({ id }) => [id, nextId()]));

  async function add(tx: Transaction, projectId: string, document: FiledDocument) {
    const { title, content, createdAt, updatedAt, versions, threads } = document;
    const id = ids.get(document.id)!;
    await addDocument(context, tx, { id, projectId, title, snapshot: repoint(content, ids) });
    await tx.document.update({ where: { id }, data: { createdAt, updatedAt } });
    await addThreads(tx, id, threads, nextId);
    if (!versions) return;
    // The file's history takes the place of the first version that a new document gets.
    await tx.documentVersion.deleteMany({ where: { documentId: id } });
    await tx.documentVersion.createMany({
      data: versions.map(({ content: own, ...version }) => ({
        ...version,
        ...contentColumns(repoint(own, ids)),
        id: nextId(),
        documentId: id,
      })),
    });
  }

  return prisma.$transaction(
    async (tx) => {
      const project = await tx.project.create({ data: { name, members } });
      for (const document of documents) await add(tx, project.id, document);
      return project;
    },
    { timeout: 120_000 },
  );
}
