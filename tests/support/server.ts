import { inject } from 'vitest';
import { issueTokenByEmail } from '../../apps/server/src/accounts/tokens.ts';
import { readSettings } from '../../apps/server/src/config.ts';
import { startServer } from '../../apps/server/src/server.ts';
import { createDatabase } from './database.ts';
import { graphqlAt } from './graphql.ts';

/** The real server in this process, without its pages, on a free port and a new database unless `env` names one. */
export async function startTestServer(env: Record<string, string> = {}) {
  const databaseUrl = env.DATABASE_URL ?? (await createDatabase());
  const settings = readSettings({ PORT: '0', SINTEZ_LOG: 'error', ...env, DATABASE_URL: databaseUrl });
  const { services, stop } = await startServer(settings, { web: false, worker: inject('worker') });
  const url = `http://127.0.0.1:${services.config.port}`;
  let accounts = 0;

  return {
    url,
    databaseUrl,
    services,
    stop,
    /** An ordinary account and its API token. */
    async signUp(email = `student${++accounts}@example.test`) {
      const token = await issueTokenByEmail(services.prisma, email);
      const { id } = await services.prisma.user.findUniqueOrThrow({ where: { email } });
      return { id, email, token };
    },
    graphql: (token: string | undefined, query: string, variables?: object) =>
      graphqlAt(url, token, query, variables),
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
