import { refuse } from '@sintez/core/derivation';
import { kindOf } from '@sintez/documents';
import type { Document } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { OLDEST_FIRST as orderBy } from '../graphql/loaders.ts';
import { portableAnchor } from '../threads/anchor.ts';
import { FORMAT, LIMITS, MAX_BYTES, VERSION, type FiledDocument } from './format.ts';
import { projectFileMessages as messages } from './messages.ts';
import { repoint } from './repoint.ts';

async function filed(
  { prisma, liveDocuments }: Context,
  { id, kind, title, createdAt, updatedAt }: Document,
  ids: ReadonlyMap<string, string>,
  automaticVersions: boolean,
): Promise<FiledDocument> {
  const { parse, snapshot } = kindOf(kind);
  const where = { documentId: id };
  const versions = await prisma.documentVersion.findMany({
    where: { ...where, ...(!automaticVersions && { name: { not: null } }) },
    orderBy,
  });
  const threads = await prisma.thread.findMany({ where, orderBy, include: { comments: { orderBy } } });
  return liveDocuments.read(id, (doc) => ({
    id: ids.get(id)!,
    title,
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
    content: repoint(snapshot(doc), ids),
    versions: versions.map((version) => ({
      name: version.name,
      createdAt: version.createdAt.toISOString(),
      authorNames: version.authorNames,
      content: repoint(parse(version.snapshot), ids),
    })),
    threads: threads.map((thread) => ({
      anchor: portableAnchor(thread.anchor, doc),
      createdAt: thread.createdAt.toISOString(),
      resolvedAt: thread.resolvedAt?.toISOString() ?? null,
      comments: thread.comments.map((comment) => ({
        authorName: comment.authorName,
        body: comment.body,
        createdAt: comment.createdAt.toISOString(),
        editedAt: comment.editedAt?.toISOString() ?? null,
      })),
    })),
  }));
}

/** It refuses to write a file that would be too large to import. */
export async function exportProject(
  context: Context,
  id: string,
  automaticVersions: boolean,
): Promise<string> {
  const { name } = await context.policy.require('read', 'project', id);
  const rows = await context.loaders.documents(id);
  const [stored] = await context.prisma.$queryRaw<{ bytes: number | null }[]>`
    select sum(octet_length(snapshot::text))::float as bytes
    from "DocumentVersion" join "Document" on "Document".id = "documentId"
    where "projectId" = ${id} and "deletedAt" is null and (${automaticVersions} or name is not null)`;
  if (rows.length > LIMITS.documents || (stored?.bytes ?? 0) > MAX_BYTES)
    refuse(messages.tooLargeToExport(LIMITS));

  const ids = new Map(rows.map((row, at) => [row.id, `d${at + 1}`]));
  const documents: FiledDocument[] = [];
  for (const row of rows) documents.push(await filed(context, row, ids, automaticVersions));
  const text = JSON.stringify({ format: FORMAT, version: VERSION, name, documents });
  return Buffer.byteLength(text) > MAX_BYTES ? refuse(messages.tooLargeToExport(LIMITS)) : text;
}
