import { kindOf } from '@sintez/documents';
import { addDocument } from '../documents/create.ts';
import type { DocumentVersion, Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { line } from '../graphql/input.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { fieldNames } from '../graphql/messages.ts';
import { page } from '../graphql/pages.ts';
import { notFound } from '../policy/policy.ts';
import { keepVersion } from './keep.ts';
import { restore } from './restore.ts';
import { emptySnapshot } from './store.ts';

/** Snapshots are large, so they are read only for the fields that need them. */
const omit = { snapshot: true } as const;
const listed = (row: Omit<DocumentVersion, 'snapshot'>): DocumentVersion => ({ ...row, snapshot: null });

/** A version is allowed to whom its document is. */
async function open({ prisma, policy }: Context, action: 'read' | 'edit', id: string) {
  const version = policy.user && (await prisma.documentVersion.findUnique({ where: { id } }));
  if (!version) throw notFound();
  const document = await policy.require(action, 'document', version.documentId);
  return { document, snapshot: kindOf(document.kind).parse(version.snapshot) };
}

export const versionResolvers: Resolvers = {
  Mutation: {
    async createVersion(_, { documentId, name }, { prisma, policy }) {
      const document = await policy.require('edit', 'document', documentId);
      return listed((await keepVersion(prisma, document, line(name)))!);
    },
    async renameVersion(_, { id, name }, context) {
      await open(context, 'edit', id);
      return context.prisma.documentVersion.update({ where: { id }, data: { name: line(name) } });
    },
    async restoreVersion(_, { id }, context) {
      const { document, snapshot } = await open(context, 'edit', id);
      await restore(context, document.id, snapshot);
      return context.policy.require('read', 'document', document.id);
    },
    async copyVersion(_, args, context) {
      const { document, snapshot } = await open(context, 'edit', args.id);
      const { projectId } = document;
      await context.policy.requireKind(projectId, document.kind);
      const title = line(args.title, fieldNames.title());
      const copy = await context.prisma.$transaction((tx) =>
        addDocument(context, tx, { projectId, title, snapshot }),
      );
      await context.events.publish('project', projectId);
      return copy;
    },
  },

  Document: {
    versions({ id }, { namedOnly, ...paging }, { prisma: { documentVersion } }) {
      const where: Prisma.DocumentVersionWhereInput = {
        documentId: id,
        ...(namedOnly && { name: { not: null } }),
      };
      const table = {
        findMany: async (query: Omit<Prisma.DocumentVersionFindManyArgs, 'select' | 'include'>) =>
          (await documentVersion.findMany({ ...query, omit })).map(listed),
        count: () => documentVersion.count({ where }),
      };
      return page(table, where, NEWEST_FIRST, paging);
    },
    async version({ id: documentId }, { id }, { prisma }) {
      const row = await prisma.documentVersion.findFirst({ where: { id, documentId }, omit });
      return row && listed(row);
    },
  },

  DocumentVersion: {
    content: async ({ id }, _, context) => (await open(context, 'read', id)).snapshot,
    async changes({ id, documentId }, { against }, context) {
      const { prisma, liveDocuments, compute, locale } = context;
      const { snapshot } = await open(context, 'read', id);
      const kind = kindOf(snapshot.kind);
      async function previous() {
        const row = await prisma.documentVersion.findFirst({
          where: { documentId, id: { lt: id } },
          orderBy: NEWEST_FIRST,
        });
        return row ? kind.parse(row.snapshot) : emptySnapshot(snapshot.kind);
      }
      const sides =
        against === 'PRESENT'
          ? { before: snapshot, after: await liveDocuments.read(documentId, kind.snapshot) }
          : { before: await previous(), after: snapshot };
      return { ...sides, ...(await compute('changes', { ...sides, locale })) };
    },
  },
};
