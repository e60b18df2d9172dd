import { LOCALES, type Locale } from '@sintez/core/derivation';
import type { Request } from 'express';
import type { Authenticate, Credentials } from '../accounts/authenticate.ts';
import type { User } from '../generated/prisma/client.ts';
import type { Compute } from '../jobs/thread-pool.ts';
import { logOfRequest } from '../metrics/requests.ts';
import { Policy } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { createLoaders, type Loaders } from './loaders.ts';
import { COSTS, createMeters, type Meter } from './meter.ts';

/** What one operation knows. */
export interface Context extends Services {
  viewer: User | null;
  locale: Locale;
  loaders: Loaders;
  policy: Policy;
  meter: Meter;
  /** Checks the credentials again, for work that outlasts a request. */
  isStillSignedIn(): Promise<boolean>;
}

export type ContextOf = (credentials: Credentials, locale: Locale) => Promise<Context>;

export function contextFactory(services: Services, authenticate: Authenticate): ContextOf {
  const meterFor = createMeters();
  return async (credentials, locale) => {
    const viewer = await authenticate(credentials);
    const loaders = createLoaders(services.prisma);
    const meter = meterFor(viewer?.id, locale);
    const compute: Compute = (name, input, options) => {
      meter.charge(COSTS.task);
      return services.compute(name, input, { ...options, owner: viewer?.id ?? 'visitors' });
    };
    return {
      ...services,
      compute,
      meter,
      log: logOfRequest(services.log, credentials.headers, viewer?.id),
      viewer,
      locale,
      loaders,
      policy: new Policy(viewer, loaders),
      isStillSignedIn: async () => (await authenticate(credentials)) !== null,
    };
  };
}

export const localeOf = (request: Request): Locale =>
  (request.acceptsLanguages(...LOCALES) || 'en') as Locale;
