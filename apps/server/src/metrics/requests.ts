import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders, RequestListener } from 'node:http';
import type { Request } from 'express';
import type { Log } from '../log.ts';
import type { Metrics } from './metrics.ts';

/** A path may hold an invitation or a join code, so no more of it is told than one of these beginnings. */
const PAGES =
  /^\/(?:_next|admin|courses|examples|explorer|invite|join|projects|reset-password|settings|sign-in|sign-up|submissions|variants|works)?(?=[/?]|$)/;

const ROUTINE = new Set(['/healthz', '/_next']);

/** As nginx writes a request whose client left before the answer. */
const ABANDONED = 499;

// By its headers, which are all that the API knows of a request.
const requests = new WeakMap<IncomingHttpHeaders, { requestId: string; userId?: string }>();

function routeOf({ route, baseUrl, originalUrl }: Request): string {
  const pattern = (route as { path: string } | undefined)?.path;
  // Express matches in any letter case, and gives the base as the client wrote it.
  return pattern ? (baseUrl ?? '').toLowerCase() + pattern : (PAGES.exec(originalUrl)?.[0] ?? 'other');
}

/** The name alone: the rest of an operation, and its variables, may hold secrets. */
function operationOf({ body }: Request): string | undefined {
  const { operationName, query } = (body ?? {}) as Record<string, unknown>;
  if (typeof operationName === 'string') return /^\w{1,64}$/.exec(operationName)?.[0];
  return typeof query === 'string' ? /^\s*(?:query|mutation)\s+(\w{1,64})/.exec(query)?.[1] : undefined;
}

/** Notes who asks. The log that it returns marks its lines with the request's id. */
export function logOfRequest(log: Log, headers: IncomingHttpHeaders, userId: string | undefined): Log {
  const known = requests.get(headers);
  return known ? log.child(Object.assign(known, { userId })) : log;
}

/** Gives each request to an Express app an id, a line in the log and its place in the metrics. */
export const observeRequests =
  (app: RequestListener, log: Log, metrics: Metrics): RequestListener =>
  (request, response) => {
    const started = performance.now();
    const known = { requestId: randomUUID() };
    requests.set(request.headers, known);
    response.setHeader('x-request-id', known.requestId).once('close', () => {
      const elapsed = performance.now() - started;
      const { method = '' } = request;
      const route = routeOf(request as Request);
      const status = response.headersSent ? response.statusCode : ABANDONED;
      metrics.requestAnswered(method, route, status, elapsed / 1000);
      const operation = route === '/graphql' ? operationOf(request as Request) : undefined;
      const level = status >= 500 ? 'warn' : ROUTINE.has(route) ? 'debug' : 'info';
      log[level]({ ...known, method, route, operation, status, ms: Math.round(elapsed) }, 'Request');
    });
    app(request, response);
  };
