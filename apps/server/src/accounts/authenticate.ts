import type { IncomingHttpHeaders } from 'node:http';
import type { User } from '../generated/prisma/client.ts';
import type { Services } from '../services.ts';
import type { Auth } from './auth.ts';
import { userOfToken } from './tokens.ts';

export interface Credentials {
  /** An API token that came outside the headers. */
  token?: string;
  headers: IncomingHttpHeaders;
  /** Given where a reply can carry cookies. Only then is a session prolonged, so that its cookie is too. */
  setCookies?(cookies: string[]): void;
}

export type Authenticate = (credentials: Credentials) => Promise<User | null>;

/** A token, if one is given, or else the session cookie. A bad token is never excused by a good cookie. */
export const authenticator =
  ({ prisma }: Services, auth: Auth): Authenticate =>
  async ({ token, headers: { authorization = '', cookie }, setCookies }) => {
    const secret = token ?? /^Bearer\b(.*)/i.exec(authorization)?.[1]?.trim();
    if (secret !== undefined) return userOfToken(prisma, secret);
    if (!cookie) return null;
    const { response: session, headers } = await auth.api.getSession({
      headers: new Headers({ cookie }),
      query: { disableRefresh: !setCookies },
      returnHeaders: true,
    });
    if (!session) return null;
    setCookies?.(headers.getSetCookie());
    return prisma.user.findUnique({ where: { id: session.user.id, blockedAt: null } });
  };
