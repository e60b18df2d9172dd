import { plainText, refuse } from '@sintez/core/derivation';
import type { Resolvers } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { announceDeletion } from '../projects/members.ts';
import { workMessages } from '../works/messages.ts';
import { createDocument } from './create.ts';
import { designResolvers } from './design-resolvers.ts';

export const documentResolvers: Resolvers = {
  Query: { document: (_, { id }, { policy }) => policy.find('document', id) },

  Mutation: {
    createDocument: (_, args, context) => createDocument(context, args),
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
      if ((await context.loaders.workIn(projectId))?.worksheetId === id) refuse(workMessages.keepWorksheet());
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
    parts: ({ parts = [] }) => parts,
  },
};
