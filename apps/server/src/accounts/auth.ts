import { prismaAdapter } from 'better-auth/adapters/prisma';
import { betterAuth } from 'better-auth/minimal';
import type { Services } from '../services.ts';
import { forgetAttempts } from './rate-limit.ts';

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
        await forgetAttempts(prisma, 'password', user.email);
        // Whoever knew the old password may have made a token with it.
        await prisma.apiToken.deleteMany({ where: { userId: user.id } });
        await events.publish('access', user.id);
      },
    },
    session: { expiresIn: SESSION_SECONDS },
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
