import { refuse } from '@sintez/core/derivation';
import { fromNodeHeaders } from 'better-auth/node';
import { json, Router } from 'express';
import { localeOf } from '../graphql/context.ts';
import { explain, HTTP_STATUS, Refusal } from '../graphql/errors.ts';
import { line, refuseNullCharacters } from '../graphql/input.ts';
import { apiMessages, fieldNames } from '../graphql/messages.ts';
import { isAllowedOrigin } from '../http/origin.ts';
import { notSignedIn } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { badPasswordLength, emailTaken, fromAuthError } from './auth-errors.ts';
import type { Auth } from './auth.ts';
import { emailOf } from './email.ts';
import { accountMessages } from './messages.ts';
import { countAttempt, forgetAttempts } from './rate-limit.ts';
import { appointIfFirst } from './roles.ts';

interface Call {
  headers: Headers;
  /** A string of the request's body. */
  field(name: string): string;
  /** Counts this attempt against the caller's network address. */
  countAddress(): Promise<void>;
}

/** Each gives the headers of better-auth's answer, which hold the cookies. */
type Route = (call: Call) => Promise<{ headers: Headers }>;

function routesOf({ prisma, events }: Services, { api }: Auth): Record<string, Route> {
  const returnHeaders = true;

  async function tryPassword<Answer>(email: string, { countAddress }: Call, attempt: () => Promise<Answer>) {
    // The account is counted first, so that hammering one does not use up the whole lab's attempts.
    await countAttempt(prisma, 'password', email);
    await countAddress();
    const answer = await attempt();
    await forgetAttempts(prisma, 'password', email);
    return answer;
  }

  return {
    async '/sign-up/email'({ field, headers, countAddress }) {
      const name = line(field('name'), fieldNames.personName());
      const body = { name, email: emailOf(field('email')), password: field('password') };
      if (!body.password) throw badPasswordLength();
      await countAddress();
      const answer = await api.signUpEmail({ body, headers, returnHeaders }).catch(async (error: unknown) => {
        // The loser of two simultaneous sign-ups gets no telling error from better-auth.
        throw (await prisma.user.count({ where: { email: body.email } })) ? emailTaken() : error;
      });
      await appointIfFirst(prisma, answer.response.user.id);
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

    async '/reset-password'({ field, headers, countAddress }) {
      const body = { token: field('token'), newPassword: field('newPassword') };
      await countAddress();
      return api.resetPassword({ body, headers, returnHeaders });
    },
  };
}

/** JSON in; out comes `{}` with the session's cookie, or `{ code, key, message }`. */
export function authRoutes(services: Services, auth: Auth): Router {
  const { config, log, prisma } = services;
  const router = Router().use(json());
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
        if (!isAllowedOrigin(request.headers, config))
          throw new Refusal('FORBIDDEN', apiMessages.foreignOrigin());
        const countAddress = () => countAttempt(prisma, 'address', request.ip ?? '');
        const { headers } = await route({ field, countAddress, headers: fromNodeHeaders(request.headers) });
        response.append('set-cookie', headers.getSetCookie()).json({});
      } catch (error) {
        const failure = explain(fromAuthError(error), localeOf(request), log);
        response.status(HTTP_STATUS[failure.code]).json(failure);
      }
    });
  }
  return router;
}
