import { prismaAdapter } from 'better-auth/adapters/prisma';
import { betterAuth } from 'better-auth/minimal';
import { Refusal } from '../graphql/errors.ts';
import type { Services } from '../services.ts';
import { accountMessages } from './messages.ts';
import { forgetWrongPasswords } from './rate-limit.ts';

export const PASSWORD_LENGTH = { least: 8, most: 128 };
const SESSION_SECONDS = 30 * 86_400;

/** Passwords and sessions. Only the calls in auth-routes.ts are open to the network. */
export const createAuth = ({ prisma, config, events, log }: Services) =>
  betterAuth({
    baseURL: config.publicUrl,
    secret: config.secret,
    database: prismaAdapter(prisma, { provider: 'postgresql', transaction: true }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      revokeSessionsOnPasswordReset: true,
      async onPasswordReset({ user }) {
        await forgetWrongPasswords(prisma, user.email);
        // Whoever knew the old password may have made a token with it.
        await prisma.apiToken.deleteMany({ where: { userId: user.id } });
        await events.publish('access', user.id);
      },
    },
    session: { expiresIn: SESSION_SECONDS },
    databaseHooks: {
      session: {
        create: {
          // After the password is checked, so that only its owner learns of a block.
          async before({ userId: id }) {
            if (await prisma.user.count({ where: { id, blockedAt: { not: null } } }))
              throw new Refusal('FORBIDDEN', accountMessages.youAreBlocked());
          },
        },
      },
    },
    advanced: {
      cookiePrefix: 'sintez',
      useSecureCookies: config.publicUrl.startsWith('https:'),
      database: { generateId: false },
    },
    telemetry: { enabled: false },
    // It reports every mistyped password as an error. Real faults are thrown, and logged where they are caught.
    logger: { log: (level, message) => log.debug({ from: 'better-auth', severity: level }, message) },
  });

export type Auth = ReturnType<typeof createAuth>;
