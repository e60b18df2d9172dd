import { refuse } from '@sintez/core/derivation';
import type { PrismaClient, User } from '../generated/prisma/client.ts';
import { emailOf } from './email.ts';
import { accountMessages } from './messages.ts';
import { revokeResetLinks } from './reset-link.ts';
import { newSecret, sha256 } from './secrets.ts';

/** Use is noted this seldom, so that reading does not cost a write each time. */
const USE_MILLISECONDS = 300_000;

export async function issueToken(prisma: PrismaClient, userId: string, name: string) {
  const secret = `sintez_${newSecret()}`;
  // A secret this long cannot be guessed, so a fast hash is enough.
  return { secret, token: await prisma.apiToken.create({ data: { userId, name, hash: sha256(secret) } }) };
}

/** An account that this makes is an ordinary one, with no password. */
export async function accountOf(prisma: PrismaClient, typed: string): Promise<User> {
  const email = emailOf(typed);
  await prisma.user.createMany({ data: { email, name: email.split('@')[0]! }, skipDuplicates: true });
  return prisma.user.findUniqueOrThrow({ where: { email } });
}

/** A token's secret. */
export async function issueTokenByEmail(prisma: PrismaClient, typed: string): Promise<string> {
  const { id, email, blockedAt } = await accountOf(prisma, typed);
  if (blockedAt) refuse(accountMessages.blocked({ email }));
  // The account is in use from now on, so whoever imported it from a roster must not be able to set its password.
  await revokeResetLinks(prisma, id);
  return (await issueToken(prisma, id, 'sintez admin token')).secret;
}

export async function userOfToken(prisma: PrismaClient, secret: string): Promise<User | null> {
  const token = await prisma.apiToken.findUnique({
    where: { hash: sha256(secret) },
    include: { user: true },
  });
  if (!token || token.user.blockedAt) return null;
  if (!token.lastUsedAt || Date.now() - token.lastUsedAt.getTime() > USE_MILLISECONDS)
    await prisma.apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } });
  return token.user;
}
