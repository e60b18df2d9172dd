import { isDeepStrictEqual } from 'node:util';
import { plainText } from '@sintez/core/derivation';
import { readingOf } from '../documents/content.ts';
import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { byId, live } from '../graphql/live.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { startSynthesis } from './start.ts';
import { storedIn } from './stored.ts';
import { targetOf, targetResolvers } from './target.ts';

export const synthesisResolvers: Resolvers = {
  Query: { synthesis: (_, { id }, { policy }) => policy.find('synthesis', id) },

  Mutation: {
    async synthesize(_, { documentId, target, effort }, context) {
      const document = await context.policy.require('edit', 'document', documentId);
      return startSynthesis(context, document, targetOf(target), effort);
    },
    async cancelSynthesis(_, { id }, { policy, jobs }) {
      await policy.require('edit', 'synthesis', id);
      await jobs.cancel(id);
      return policy.require('read', 'synthesis', id);
    },
  },

  Subscription: {
    synthesisChanged: live({
      topic: 'synthesis',
      key: byId,
      read: (id, { policy }) => policy.require('read', 'synthesis', id),
      isLast: ({ finishedAt }) => finishedAt !== null,
    }),
    latestSynthesisChanged: live({
      topic: 'document-syntheses',
      key: ({ documentId }: { documentId: string }) => documentId,
      async read(documentId, { policy, loaders }) {
        await policy.require('read', 'document', documentId);
        return loaders.latestSynthesis(documentId);
      },
    }),
  },

  Document: {
    syntheses({ id }, args, { prisma }) {
      const where: Prisma.SynthesisWhereInput = { documentId: id };
      return page(prisma.synthesis, where, NEWEST_FIRST, args);
    },
    latestSynthesis: ({ id }, _, { loaders }) => loaders.latestSynthesis(id),
  },

  Synthesis: {
    document: ({ documentId }, _, { policy }) => policy.require('read', 'document', documentId),
    requestedBy: ({ requestedById }, _, { loaders }) => loaders.person(requestedById),
    truthTable: (row) => storedIn(row).spec,
    async current(row, _, context) {
      const document = await context.loaders.document(row.documentId);
      return !!document && isDeepStrictEqual((await readingOf(document, context)).spec, row.spec);
    },
    derivation(row, _, { compute }) {
      const { spec, target, circuit } = storedIn(row);
      return circuit && compute('deriveCircuit', { spec, target, circuit });
    },
    error(row, _, { locale }) {
      const { error } = storedIn(row);
      return error && plainText(error, locale);
    },
  },

  Target: targetResolvers,
};
