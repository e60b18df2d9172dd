import type { Resolvers } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { OLDEST_FIRST } from '../graphql/loaders.ts';
import { fieldNames } from '../graphql/messages.ts';
import { needsAdministrator } from './roles.ts';
import { issueToken } from './tokens.ts';

export const accountResolvers: Resolvers = {
  Query: {
    viewer: (_, _args, { viewer }) => viewer,
    needsAdministrator: (_, _args, { prisma }) => needsAdministrator(prisma),
    apiTokens: (_, _args, { prisma, policy }) =>
      prisma.apiToken.findMany({ where: { userId: policy.user.id }, orderBy: OLDEST_FIRST }),
  },

  Mutation: {
    renameViewer: (_, { name }, { prisma, policy }) =>
      prisma.user.update({
        where: { id: policy.user.id },
        data: { name: line(name, fieldNames.personName()) },
      }),
    createApiToken: (_, { name }, { prisma, policy }) => issueToken(prisma, policy.user.id, line(name)),
    async revokeApiToken(_, { id }, { prisma, policy, events }) {
      const { userId } = await policy.require('manage', 'apiToken', id);
      await prisma.apiToken.deleteMany({ where: { id } });
      await events.publish('access', userId);
      return id;
    },
  },
};
