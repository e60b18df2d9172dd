import type { IncomingHttpHeaders } from 'node:http';
import type { RequestHandler } from 'express';
import type { Config } from '../config.ts';
import { localeOf } from '../graphql/context.ts';
import { explain, Refusal } from '../graphql/errors.ts';
import { apiMessages } from '../graphql/messages.ts';
import type { Log } from '../log.ts';

/** A browser sends our cookie with a socket that any site opens, so the page must be ours. Programs send no origin. */
export function isAllowedOrigin(
  { origin, host }: IncomingHttpHeaders,
  { publicUrl }: Pick<Config, 'publicUrl'>,
): boolean {
  if (origin === undefined || origin === publicUrl) return true;
  if (!URL.canParse(origin)) return false;
  const page = new URL(origin);
  // Anybody on the network can forge a page that comes by plain HTTP.
  return page.host === host && (page.protocol === 'https:' || !publicUrl.startsWith('https:'));
}

/** Stands before every route that may change something. GraphQL refuses other sites itself, in its own shape. */
export const refuseOtherSites =
  (config: Config, log: Log): RequestHandler =>
  (request, response, next) => {
    if (['GET', 'HEAD'].includes(request.method) || isAllowedOrigin(request.headers, config)) return next();
    const refusal = new Refusal('FORBIDDEN', apiMessages.foreignOrigin());
    response.status(403).json(explain(refusal, localeOf(request), log));
  };
