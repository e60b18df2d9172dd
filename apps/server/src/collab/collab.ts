import { Hocuspocus } from '@hocuspocus/server';
import type { WebSocketServer } from 'ws';
import type { Base } from '../base.ts';
import { repeat } from '../repeat.ts';
import { access, type DocumentAccess } from './access.ts';
import { createAppender } from './appender.ts';
import { startChores } from './chores.ts';
import { gatherWrites } from './gather-writes.ts';
import { createLiveDocuments } from './live-documents.ts';
import { createOpenDocuments } from './open-documents.ts';
import { persistence } from './persistence.ts';
import { presence } from './presence.ts';
import { connectBus } from './redis-bus.ts';
import { createRelay } from './relay.ts';
import type { SocketContext } from './socket-context.ts';
import { limitSocket } from './socket-limits.ts';
import type { StoredUpdate } from './update-log.ts';

const CATCH_UP_MILLISECONDS = 1000;

/** Live editing over the Hocuspocus protocol. */
export async function startCollab({ database, events, log, metrics }: Base, redisUrl: string | undefined) {
  const { prisma } = database;
  const open = createOpenDocuments(prisma);
  const bus = redisUrl ? await connectBus(redisUrl, log) : undefined;
  const relay = bus && createRelay(bus, open);
  const { append, idle } = createAppender(database.pool);
  const chores = startChores(prisma, events, log, open);
  const stopCatchingUp = repeat(CATCH_UP_MILLISECONDS, open.catchUp, (err) =>
    log.debug({ err }, 'Open documents were not compared with their logs'),
  );

  function onStored(documentId: string, update: StoredUpdate): void {
    relay?.sendUpdate(documentId, update);
    chores.afterBurst(documentId);
  }
  const storage = persistence({ log, metrics, open, append, onStored });
  const hocuspocus = new Hocuspocus({
    extensions: [storage, presence, ...(relay ? [relay.extension] : [])],
  });
  metrics.watchDocuments(() => hocuspocus.documents.size);

  return {
    liveDocuments: createLiveDocuments(prisma, async (documentId, update) => {
      open.show(documentId, update);
      relay?.sendUpdate(documentId, update);
      await chores.now(documentId);
    }),

    serve(sockets: WebSocketServer, documentAccess: DocumentAccess): void {
      hocuspocus.configuration.extensions.push(access(documentAccess, events, log));
      sockets.on('connection', (socket, request) => {
        limitSocket(socket, hocuspocus);
        gatherWrites(socket, request.socket);
        hocuspocus.handleConnection(socket, request, { socket } satisfies SocketContext);
      });
    },

    async stop(): Promise<void> {
      hocuspocus.closeConnections();
      await idle();
      await stopCatchingUp();
      await chores.stop();
      bus?.stop();
    },
  };
}
