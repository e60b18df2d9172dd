import { LOCALES, type Locale } from '@sintez/core/derivation';
import type { Request } from 'express';
import type { Authenticate, Credentials } from '../accounts/authenticate.ts';
import type { User } from '../generated/prisma/client.ts';
import { Policy } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { createLoaders, type Loaders } from './loaders.ts';

/** What one operation knows. */
export interface Context extends Services {
  viewer: User | null;
  locale: Locale;
  loaders: Loaders;
  policy: Policy;
  /** Checks the credentials again, for work that outlasts a request. */
  isStillSignedIn(): Promise<boolean>;
}

export type ContextOf = (credentials: Credentials, locale: Locale) => Promise<Context>;

export const contextFactory =
  (services: Services, authenticate: Authenticate): ContextOf =>
  async (credentials, locale) => {
    const viewer = await authenticate(credentials);
    const loaders = createLoaders(services.prisma);
    return {
      ...services,
      viewer,
      locale,
      loaders,
      policy: new Policy(viewer, loaders),
      isStillSignedIn: async () => (await authenticate(credentials)) !== null,
    };
  };

export const localeOf = (request: Request): Locale =>
  (request.acceptsLanguages(...LOCALES) || 'en') as Locale;
