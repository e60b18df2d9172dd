import type { PrismaClient } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { accountMessages } from './messages.ts';
import { sha256 } from './secrets.ts';

const WINDOW_MILLISECONDS = 600_000;

/** Attempts in ten minutes. A whole lab shares one address, so the tight limits are those of one account. */
export const LIMITS = { password: 10, joinCode: 20, address: 2000 };

type Kind = keyof typeof LIMITS;

const keyOf = (kind: Kind, who: string) => `${kind}:${sha256(who)}`;

/** Call it before the attempt, or many sent at once would all pass. The count is shared by all processes. */
export async function countAttempt(prisma: PrismaClient, kind: Kind, who: string): Promise<void> {
  const now = new Date();
  const [counted] = await prisma.$queryRaw<{ attempts: number; resetAt: Date }[]>`
    insert into "RateLimit" as old (key, attempts, "resetAt")
    values (${keyOf(kind, who)}, 1, ${new Date(now.getTime() + WINDOW_MILLISECONDS)})
    on conflict (key) do update set
      attempts = case when old."resetAt" > ${now} then old.attempts + 1 else 1 end,
      "resetAt" = case when old."resetAt" > ${now} then old."resetAt" else excluded."resetAt" end
    returning attempts, "resetAt"`;
  const { attempts, resetAt } = counted!;
  if (attempts <= LIMITS[kind]) return;
  const minutes = Math.ceil((resetAt.getTime() - now.getTime()) / 60_000);
  throw new Refusal('RATE_LIMITED', accountMessages.tooManyAttempts({ minutes }));
}

export const forgetAttempts = (prisma: PrismaClient, kind: Kind, who: string) =>
  prisma.rateLimit.deleteMany({ where: { key: keyOf(kind, who) } });

export const forgetOldAttempts = (prisma: PrismaClient) =>
  prisma.rateLimit.deleteMany({ where: { resetAt: { lt: new Date() } } });
