import { refuse } from '@sintez/core/derivation';
import { fromNodeHeaders } from 'better-auth/node';
import { json, Router } from 'express';
import { localeOf } from '../graphql/context.ts';
import { explain, HTTP_STATUS } from '../graphql/errors.ts';
import { line, refuseNullCharacters } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { createTurns } from '../jobs/turns.ts';
import { notSignedIn } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { badPasswordLength, emailTaken, fromAuthError } from './auth-errors.ts';
import type { Auth } from './auth.ts';
import { browserOf, type Browser } from './browser-cookie.ts';
import { emailOf } from './email.ts';
import { accountMessages } from './messages.ts';
import { countAttempt, forgetWrongPasswords } from './rate-limit.ts';
import { appointIfFirst } from './roles.ts';

interface Call {
  headers: Headers;
  /** A string of the request's body. */
  field(name: string): string;
  browser: Browser;
  /** Counts this attempt against the browser, or a program's against its network address. */
  countCaller(): Promise<void>;
  /** Hashing a password takes a core for a tenth of a second, so network addresses take turns. */
  inTurn<Answer>(work: () => Promise<Answer>): Promise<Answer>;
}

/** One fewer than the threads that Node.js has for hashing, files and names together. */
const HASHES_AT_ONCE = 3;
const MAX_WAITING_AT_ADDRESS = 1000;

/** Each gives the headers of better-auth's answer, which hold the cookies. */
type Route = (call: Call) => Promise<{ headers: Headers }>;

function routesOf({ prisma, events }: Services, { api }: Auth): Record<string, Route> {
  const returnHeaders = true;

  async function tryPassword<Answer>(email: string, call: Call, attempt: () => Promise<Answer>) {
    const { browser } = call;
    // The narrowest count is first, so that hammering from one browser does not use up the account's attempts.
    await countAttempt(prisma, 'password', email, browser?.name);
    await call.countCaller();
    if (!browser?.knows(email)) await countAttempt(prisma, 'strangers', email);
    const answer = await call.inTurn(attempt);
    await forgetWrongPasswords(prisma, email);
    browser?.remember(email);
    return answer;
  }

  return {
    async '/sign-up/email'({ field, headers, browser, countCaller, inTurn }) {
      const name = line(field('name'), fieldNames.personName());
      const body = { name, email: emailOf(field('email')), password: field('password') };
      if (!body.password) throw badPasswordLength();
      await countCaller();
      const answer = await inTurn(() => api.signUpEmail({ body, headers, returnHeaders })).catch(
        async (error: unknown) => {
          // The loser of two simultaneous sign-ups gets no telling error from better-auth.
          throw (await prisma.user.count({ where: { email: body.email } })) ? emailTaken() : error;
        },
      );
      await appointIfFirst(prisma, answer.response.user.id);
      browser?.remember(body.email);
      return answer;
    },

    '/sign-in/email'(call) {
      const { field, headers } = call;
      const body = { email: emailOf(field('email')), password: field('password') };
      return tryPassword(body.email, call, () => api.signInEmail({ body, headers, returnHeaders }));
    },

    async '/sign-out'({ headers }) {
      const session = await api.getSession({ headers });
      const answer = await api.signOut({ headers, returnHeaders });
      if (session) await events.publish('access', session.user.id);
      return answer;
    },

    async '/change-password'(call) {
      const { field, headers } = call;
      const session = await api.getSession({ headers });
      if (!session) throw notSignedIn();
      const passwords = { currentPassword: field('currentPassword'), newPassword: field('newPassword') };
      const body = { ...passwords, revokeOtherSessions: true };
      const { id, email } = session.user;
      const answer = await tryPassword(email, call, () =>
        api.changePassword({ body, headers, returnHeaders }),
      );
      await events.publish('access', id);
      return answer;
    },

    async '/reset-password'({ field, headers, countCaller }) {
      const body = { token: field('token'), newPassword: field('newPassword') };
      await countCaller();
      return api.resetPassword({ body, headers, returnHeaders });
    },
  };
}

/** JSON in; out comes `{}` with the session's cookie, or `{ code, key, message }`. */
export function authRoutes(services: Services, auth: Auth): Router {
  const { config, log, prisma } = services;
  const readBody = json();
  // A body that is too long or is not JSON stays unread, and is refused for its missing field.
  const router = Router().use((request, response, next) => readBody(request, response, () => next()));
  const turns = createTurns(HASHES_AT_ONCE, MAX_WAITING_AT_ADDRESS);
  for (const [path, route] of Object.entries(routesOf(services, auth))) {
    router.post(path, async (request, response) => {
      const body: Record<string, unknown> = request.body ?? {};
      const field = (name: string) => {
        const value = body[name];
        if (typeof value !== 'string') refuse(accountMessages.missingField({ field: name }));
        refuseNullCharacters({ [name]: value });
        return value;
      };
      try {
        const address = request.ip ?? '';
        const browser = browserOf(request, response, config);
        const { headers } = await route({
          field,
          browser,
          headers: fromNodeHeaders(request.headers),
          countCaller: () => countAttempt(prisma, browser ? 'browser' : 'address', browser?.name ?? address),
          inTurn: (work) => turns(address, work),
        });
        response.append('set-cookie', headers.getSetCookie()).json({});
      } catch (error) {
        const failure = explain(fromAuthError(error), localeOf(request), log);
        response.status(HTTP_STATUS[failure.code]).json(failure);
      }
    });
  }
  return router;
}
