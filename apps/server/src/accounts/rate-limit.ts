import type { PrismaClient } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { accountMessages } from './messages.ts';
import { sha256 } from './secrets.ts';

const WINDOW_MILLISECONDS = 600_000;

/** Attempts in ten minutes. A whole lab shares one address, so no limit on browsers goes by the address. */
export const LIMITS = {
  /** Wrong passwords for one account from one browser. Programs, which have no browser's cookie, count as one. */
  password: 10,
  /** Wrong passwords for one account from all the browsers in which it has never signed in. */
  strangers: 50,
  joinCode: 20,
  /** Calls that hash a password, from one browser. */
  browser: 100,
  /** The same, from the programs at one address. */
  address: 2000,
};

type Kind = keyof typeof LIMITS;

/** Call it before the attempt, or many sent at once would all pass. The count is shared by all processes. */
export async function countAttempt(prisma: PrismaClient, kind: Kind, who: string, where = ''): Promise<void> {
  const key = `${sha256(who)}:${kind}:${sha256(where)}`;
  const now = new Date();
  const [counted] = await prisma.$queryRaw<{ attempts: number; resetAt: Date }[]>`
    insert into "RateLimit" as old (key, attempts, "resetAt")
    values (${key}, 1, ${new Date(now.getTime() + WINDOW_MILLISECONDS)})
    on conflict (key) do update set
      attempts = case when old."resetAt" > ${now} then old.attempts + 1 else 1 end,
      "resetAt" = case when old."resetAt" > ${now} then old."resetAt" else excluded."resetAt" end
    returning attempts, "resetAt"`;
  const { attempts, resetAt } = counted!;
  if (attempts <= LIMITS[kind]) return;
  const minutes = Math.ceil((resetAt.getTime() - now.getTime()) / 60_000);
  throw new Refusal('RATE_LIMITED', accountMessages.tooManyAttempts({ minutes }));
}

export const forgetWrongPasswords = (prisma: PrismaClient, email: string) =>
  prisma.rateLimit.deleteMany({ where: { key: { startsWith: `${sha256(email)}:` } } });

export const forgetOldAttempts = (prisma: PrismaClient) =>
  prisma.rateLimit.deleteMany({ where: { resetAt: { lt: new Date() } } });
