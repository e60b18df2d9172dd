import { createHmac, randomBytes } from 'node:crypto';
import type { Request, RequestHandler, Response } from 'express';
import type { Config } from '../config.ts';

const NAME = 'sintez.browser';
const COOKIE = /(?:^|;\s*)sintez\.browser=([\w.-]{22,1000})(?:;|$)/;
const KEEP_MILLISECONDS = 365 * 86_400_000;

/** A computer of a lab has many users. */
const MAX_ACCOUNTS = 20;

function setCookie(response: Response, { publicUrl }: Config, parts: string[]): void {
  const secure = publicUrl.startsWith('https:');
  response.cookie(NAME, parts.join('.'), {
    httpOnly: true,
    sameSite: 'lax',
    secure,
    maxAge: KEEP_MILLISECONDS,
  });
}

/** Gives a browser a random name with its first page, so that its attempts to sign in are counted apart from its neighbours'. */
export const nameBrowser =
  (config: Config): RequestHandler =>
  ({ headers }, response, next) => {
    if (headers.accept?.includes('text/html') && !COOKIE.test(headers.cookie ?? ''))
      setCookie(response, config, [randomBytes(16).toString('base64url')]);
    next();
  };

/** The cookie holds the name, and a seal for each account that has signed in here. It grants nothing but attempts. */
export function browserOf(request: Request, response: Response, config: Config) {
  const [name, ...seals] = COOKIE.exec(request.headers.cookie ?? '')?.[1]?.split('.') ?? [];
  if (!name) return undefined;
  const sealOf = (email: string) =>
    createHmac('sha256', config.secret).update(`${NAME} ${name} ${email}`).digest('base64url').slice(0, 22);
  return {
    name,
    knows: (email: string) => seals.includes(sealOf(email)),
    remember: (email: string) =>
      setCookie(response, config, [name, ...[...new Set([sealOf(email), ...seals])].slice(0, MAX_ACCOUNTS)]),
  };
}

export type Browser = ReturnType<typeof browserOf>;
