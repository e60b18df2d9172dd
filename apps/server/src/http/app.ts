import { STATUS_CODES } from 'node:http';
import express, { type ErrorRequestHandler, type Express, type Router } from 'express';
import { nameBrowser } from '../accounts/browser-cookie.ts';
import type { Services } from '../services.ts';
import { pagePolicy, SANDBOXED } from './content-policy.ts';
import type { WebHandler } from './web.ts';

export function createApp(
  { config, log, prisma }: Services,
  api: Router,
  web: WebHandler | undefined,
): Express {
  const app = express().disable('x-powered-by').set('trust proxy', config.trustProxy);

  app.use((_request, response, next) => {
    // Invitation and reset links are secrets, which must not travel to other sites as a referrer.
    response.set({
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-resource-policy': 'same-origin',
      ...SANDBOXED,
      ...(config.publicUrl.startsWith('https:') && { 'strict-transport-security': 'max-age=15552000' }),
    });
    next();
  });
  app.get('/healthz', async (_request, response) => {
    const healthy = await prisma.$executeRaw`select 1`.then(
      () => true,
      () => false,
    );
    response.set('cache-control', 'no-store').sendStatus(healthy ? 200 : 503);
  });
  app.use(api);
  if (web) app.use(pagePolicy, nameBrowser(config), (request, response) => web(request, response));

  // Express would show the stack. The body has GraphQL's shape, because that is what most callers here expect.
  const onError: ErrorRequestHandler = (err: { status?: number }, request, response, _next) => {
    const status = err.status ?? 500;
    if (status >= 500) log.error({ err, method: request.method }, 'A request failed');
    if (response.headersSent) response.destroy();
    else response.status(status).json({ errors: [{ message: STATUS_CODES[status] }] });
  };
  return app.use(onError);
}
