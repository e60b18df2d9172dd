import { createResetLink } from '../accounts/reset-link.ts';
import type { Prisma } from '../generated/prisma/client.ts';
import type { QueryUsersArgs, Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { OLDEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { setBlocked, setRole } from './standing.ts';

const MAX_WORDS = 8;

function matching({ search, role, blocked }: Partial<QueryUsersArgs>): Prisma.UserWhereInput {
  // A name is written in either order.
  const words = (search ?? '').trim().split(/\s+/, MAX_WORDS);
  return {
    role: role ?? undefined,
    ...(blocked != null && { blockedAt: blocked ? { not: null } : null }),
    AND: words.map((word) => {
      // Prisma passes LIKE's wildcards through.
      const part = { contains: word.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
      return { OR: [{ name: part }, { email: part }] };
    }),
  };
}

/** The log keeps who did what to which account. */
async function administer<Result>(
  { policy, log }: Context,
  deed: { action: string; accountId: string; role?: string },
  act: () => Promise<Result>,
): Promise<Result> {
  policy.requireOnServer('manageAccounts');
  const result = await act();
  log.info(deed, 'An administrator changed an account');
  return result;
}

export const userResolvers: Resolvers = {
  Query: {
    users(_, args, { prisma, policy }) {
      policy.requireOnServer('manageAccounts');
      return page(prisma.user, matching(args), OLDEST_FIRST, args);
    },
  },

  Mutation: {
    setUserRole: (_, { userId, role }, context) =>
      administer(context, { action: 'setUserRole', accountId: userId, role }, () =>
        setRole(context.prisma, userId, role),
      ),
    createResetLink: (_, { userId }, context) =>
      administer(context, { action: 'createResetLink', accountId: userId }, () =>
        createResetLink(context, userId),
      ),
    blockUser: (_, { userId }, context) =>
      administer(context, { action: 'blockUser', accountId: userId }, async () => {
        const user = await setBlocked(context.prisma, userId, true);
        await context.events.publish('access', userId);
        return user;
      }),
    unblockUser: (_, { userId }, context) =>
      administer(context, { action: 'unblockUser', accountId: userId }, () =>
        setBlocked(context.prisma, userId, false),
      ),
  },
};
