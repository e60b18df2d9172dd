import type { Config } from '../config.ts';
import type { Transaction } from '../database/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notFound } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { accountMessages } from './messages.ts';
import { daysFromNow, newSecret } from './secrets.ts';

export const RESET_LINK_DAYS = 2;

/** Long enough to be handed out at the next class. */
const FIRST_LINK_DAYS = 14;

/** better-auth looks a reset token up under this prefix. Its own way to make one is to send mail. */
const PREFIX = 'reset-password:';

function newLink({ publicUrl }: Config, userId: string, days: number) {
  const token = newSecret();
  const expiresAt = daysFromNow(days);
  return {
    row: { identifier: PREFIX + token, value: userId, expiresAt },
    link: { url: `${publicUrl}/reset-password?token=${token}`, expiresAt },
  };
}

export const revokeResetLinks = (database: Transaction, userId: string) =>
  database.verification.deleteMany({ where: { value: userId, identifier: { startsWith: PREFIX } } });

export async function createResetLink(
  { prisma, config }: Pick<Services, 'prisma' | 'config'>,
  userId: string,
) {
  const user = await prisma.user.findUnique({ where: { id: userId } });
  if (!user) throw notFound();
  if (user.blockedAt) throw new Refusal('CONFLICT', accountMessages.blocked({ email: user.email }));
  const { row, link } = newLink(config, userId, RESET_LINK_DAYS);
  await prisma.$transaction([revokeResetLinks(prisma, userId), prisma.verification.create({ data: row })]);
  return link;
}

/**
 * Makes accounts with no password, and returns by address a link that sets each one. Only a row that this very
 * statement inserts gets a link: one for any other account would hand that account over to the caller.
 */
export async function createInvitedAccounts(
  tx: Transaction,
  config: Config,
  people: { name: string; email: string }[],
) {
  // In one order, so that two imports with the same people cannot deadlock.
  const data = people
    .map(({ name, email }) => ({ name, email }))
    .sort((a, b) => (a.email < b.email ? -1 : 1));
  const users = await tx.user.createManyAndReturn({ data, skipDuplicates: true });
  const made = users.map(({ id, email }) => ({ email, ...newLink(config, id, FIRST_LINK_DAYS) }));
  await tx.verification.createMany({ data: made.map(({ row }) => row) });
  return new Map(made.map(({ email, link }) => [email, link]));
}
