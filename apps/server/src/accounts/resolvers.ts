import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { OLDEST_FIRST } from '../graphql/loaders.ts';
import { fieldNames } from '../graphql/messages.ts';
import { page } from '../graphql/pages.ts';
import { createResetLink } from './reset-link.ts';
import { needsAdministrator, setUserRole } from './roles.ts';
import { issueToken } from './tokens.ts';

function matching(search: string): Prisma.UserWhereInput {
  // Prisma passes LIKE's wildcards through.
  const part = { contains: search.trim().replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
  return { OR: [{ name: part }, { email: part }] };
}

export const accountResolvers: Resolvers = {
  Query: {
    viewer: (_, _args, { viewer }) => viewer,
    needsAdministrator: (_, _args, { prisma }) => needsAdministrator(prisma),
    apiTokens: (_, _args, { prisma, policy }) =>
      prisma.apiToken.findMany({ where: { userId: policy.user.id }, orderBy: OLDEST_FIRST }),
    users(_, args, { prisma, policy }) {
      policy.requireOnServer('manageAccounts');
      return page(prisma.user, matching(args.search ?? ''), OLDEST_FIRST, args);
    },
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
    setUserRole(_, { userId, role }, { prisma, policy }) {
      policy.requireOnServer('manageAccounts');
      return setUserRole(prisma, userId, role);
    },
    createResetLink(_, { userId }, context) {
      context.policy.requireOnServer('manageAccounts');
      return createResetLink(context, userId);
    },
  },
};
