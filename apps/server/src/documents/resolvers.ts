import { plainText } from '@sintez/core/derivation';
import { MAX_SOURCE_LENGTH } from '@sintez/core/formats';
import { documentKinds } from '@sintez/documents';
import type { Resolvers } from '../generated/resolvers.ts';
import { limited, line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { announceDeletion } from '../projects/members.ts';
import { designResolvers } from './design-resolvers.ts';

export const documentResolvers: Resolvers = {
  Query: { document: (_, { id }, { policy }) => policy.find('document', id) },

  Mutation: {
    async createDocument(_, { projectId, kind, ...typed }, { prisma, policy, events, liveDocuments }) {
      await policy.require('edit', 'project', projectId);
      const title = line(typed.title, fieldNames.title());
      const source = limited(typed.source ?? '', fieldNames.source(), MAX_SOURCE_LENGTH);
      const document = await prisma.$transaction(async (tx) => {
        const row = await tx.document.create({ data: { projectId, kind, title } });
        await liveDocuments.seed(tx, row.id, (doc) => documentKinds[kind].seed(doc, { source }));
        return row;
      });
      await events.publish('project', projectId);
      return document;
    },
    async renameDocument(_, { id, title }, { prisma, policy, events }) {
      await policy.require('edit', 'document', id);
      const document = await prisma.document.update({
        where: { id },
        data: { title: line(title, fieldNames.title()) },
      });
      await events.publish('project', document.projectId);
      return document;
    },
    async deleteDocument(_, { id }, context) {
      const { projectId } = await context.policy.require('edit', 'document', id);
      await context.prisma.document.update({ where: { id }, data: { deletedAt: new Date() } });
      await announceDeletion(context, projectId);
      return id;
    },
  },

  Document: {
    ...designResolvers,
    project: ({ projectId }, _, { policy }) => policy.require('read', 'project', projectId),
  },

  Diagnostic: {
    severity: ({ severity }) => (severity === 'error' ? 'ERROR' : 'WARNING'),
    key: ({ message }) => message.key,
    message: ({ message }, _, { locale }) => plainText(message, locale),
  },
};
