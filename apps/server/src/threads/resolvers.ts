import type { Prisma, Thread } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { live } from '../graphql/live.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { readAnchor } from './anchor.ts';
import { deleteComment, editComment, reply, setResolved, startThread } from './changes.ts';
import { locate } from './places.ts';

function partOf(thread: Thread) {
  const anchor = readAnchor(thread.anchor);
  return anchor?.kind === 'part' ? anchor : null;
}

function pinOf(thread: Thread) {
  const anchor = readAnchor(thread.anchor);
  return anchor?.kind === 'line' ? { quote: anchor.quote, from: anchor.from, to: anchor.to } : null;
}

export const threadResolvers: Resolvers = {
  Query: { thread: (_, { id }, { policy }) => policy.find('thread', id) },

  Mutation: {
    startThread: (_, args, context) => startThread(context, args),
    replyToThread: async (_, { threadId, body }, context) =>
      reply(context, await context.policy.require('reply', 'thread', threadId), body),
    editThreadComment: async (_, { id, body }, context) =>
      editComment(context, await context.policy.require('edit', 'threadComment', id), body),
    async deleteThreadComment(_, { id }, context) {
      await deleteComment(context, await context.policy.require('edit', 'threadComment', id));
      return id;
    },
    resolveThread: async (_, { id }, context) =>
      setResolved(context, await context.policy.require('resolve', 'thread', id), true),
    reopenThread: async (_, { id }, context) =>
      setResolved(context, await context.policy.require('resolve', 'thread', id), false),
  },

  Subscription: {
    threadsChanged: live({
      topic: 'threads',
      key: ({ documentId }: { documentId: string }) => documentId,
      read: (id, { policy }) => policy.require('read', 'document', id),
    }),
  },

  Document: {
    threads({ id }, { resolved, ...args }, { prisma }) {
      const where: Prisma.ThreadWhereInput = { documentId: id };
      if (resolved != null) where.resolvedAt = resolved ? { not: null } : null;
      return page(prisma.thread, where, NEWEST_FIRST, args);
    },
    async thread(document, { id }, { loaders }) {
      const thread = await loaders.thread(id);
      return thread?.documentId === document.id ? thread : null;
    },
    openThreadCount: async ({ id }, _, { loaders }) => (await loaders.openThreads(id)).length,
  },

  Thread: {
    document: ({ documentId }, _, { policy }) => policy.require('read', 'document', documentId),
    partId: (thread) => partOf(thread)?.id ?? null,
    partName: (thread) => partOf(thread)?.name ?? null,
    quote: (thread) => pinOf(thread)?.quote ?? null,
    pin: pinOf,
    line: async (thread, _, context) => (await locate(context, thread)).line ?? null,
    orphaned: async (thread, _, context) => (await locate(context, thread)).orphaned,
    canResolve: ({ id }, _, { policy }) => policy.can('resolve', 'thread', id),
    comments: ({ id }, _, { loaders }) => loaders.threadComments(id),
  },

  ThreadComment: { author: ({ authorId }, _, { loaders }) => (authorId ? loaders.person(authorId) : null) },
};
