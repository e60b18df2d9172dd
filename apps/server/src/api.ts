import { Router } from 'express';
import type { WebSocketServer } from 'ws';
import { createAuth } from './accounts/auth.ts';
import { authRoutes } from './accounts/auth-routes.ts';
import { authenticator } from './accounts/authenticate.ts';
import { forgetOldAttempts } from './accounts/rate-limit.ts';
import type { DocumentAccess } from './collab/access.ts';
import { gradebookRoute } from './gradebook/route.ts';
import { contextFactory } from './graphql/context.ts';
import { startGraphqlHttp } from './graphql/http.ts';
import { loadSchema } from './graphql/schema.ts';
import { serveGraphqlSockets } from './graphql/sockets.ts';
import { refuseOtherSites } from './http/origin.ts';
import { downloadRoute, pruneFiles } from './jobs/files.ts';
import { importRoute } from './project-files/route.ts';
import { repeat } from './repeat.ts';
import type { Services } from './services.ts';

const SWEEP_MILLISECONDS = 3_600_000;

/** `/api/auth`, `/api/files`, `/api/projects`, `/graphql` with its socket, and the policy's answer for the `/collab` socket. */
export async function createApi(services: Services) {
  const auth = createAuth(services);
  const contextOf = contextFactory(services, authenticator(services, auth));
  const schema = loadSchema();
  const http = await startGraphqlHttp(services, schema, contextOf);
  const stopSweeping = repeat(
    SWEEP_MILLISECONDS,
    () => Promise.all([forgetOldAttempts(services.prisma), pruneFiles(services.prisma)]),
    (err) => services.log.warn({ err }, 'Old rate limits or files were not removed'),
  );

  const documentAccess: DocumentAccess = async (credentials, documentId) => {
    const { viewer, policy } = await contextOf(credentials, 'en');
    const document = viewer && (await policy.find('document', documentId));
    if (!document) return null;
    const until = await policy.editableUntil(document.projectId);
    const canEdit = await policy.can('edit', 'document', documentId);
    return { userId: viewer.id, canEdit, until: canEdit ? until : null };
  };

  return {
    router: Router()
      .use(http.router)
      .use(refuseOtherSites(services.config, services.log))
      .use('/api/auth', authRoutes(services, auth))
      .use(downloadRoute(services, contextOf))
      .use(gradebookRoute(services, contextOf))
      .use(importRoute(services, contextOf)),
    serveSubscriptions: (sockets: WebSocketServer) =>
      serveGraphqlSockets(sockets, services, schema, contextOf),
    documentAccess,
    async stop(): Promise<void> {
      await stopSweeping();
      await http.stop();
    },
  };
}
