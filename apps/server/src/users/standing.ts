import { revokeResetLinks } from '../accounts/reset-link.ts';
import type { Transaction } from '../database/client.ts';
import type { PrismaClient, Role, User } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notFound } from '../policy/policy.ts';
import { userMessages } from './messages.ts';

/** Changes take turns, so that two administrators cannot remove each other and leave the server with none. */
const change = (prisma: PrismaClient, id: string, apply: (tx: Transaction, user: User) => Promise<User>) =>
  prisma.$transaction(async (tx) => {
    await tx.$executeRaw`select pg_advisory_xact_lock(hashtextextended('administrators', 0))`;
    const user = await tx.user.findUnique({ where: { id } });
    if (!user) throw notFound();
    const changed = await apply(tx, user);
    if (!(await tx.user.count({ where: { role: 'ADMINISTRATOR', blockedAt: null } })))
      throw new Refusal('CONFLICT', userMessages.lastAdministrator());
    return changed;
  });

export const setRole = (prisma: PrismaClient, id: string, role: Role) =>
  change(prisma, id, (tx) => tx.user.update({ where: { id }, data: { role } }));

/** The caller announces `access` after a block, which closes the account's sockets. */
export const setBlocked = (prisma: PrismaClient, id: string, blocked: boolean) =>
  change(prisma, id, async (tx, user) => {
    if (blocked === (user.blockedAt !== null)) return user;
    // At unblocking too: a sign-in that raced the block may have left a session.
    await tx.session.deleteMany({ where: { userId: id } });
    await tx.apiToken.deleteMany({ where: { userId: id } });
    await revokeResetLinks(tx, id);
    return tx.user.update({ where: { id }, data: { blockedAt: blocked ? new Date() : null } });
  });
