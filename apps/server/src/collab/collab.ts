import { Hocuspocus } from '@hocuspocus/server';
import type { WebSocket, WebSocketServer } from 'ws';
import type { Events } from '../database/events.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { access, type DocumentAccess } from './access.ts';
import { createLiveDocuments } from './live-documents.ts';
import { afterEdits, applyToOpen, persistence } from './persistence.ts';
import { CLOSE, closeSocket, type SocketContext } from './socket-context.ts';

const UNUSED_MILLISECONDS = 20_000;

/** Live editing over the Hocuspocus protocol. */
export function createCollab(prisma: PrismaClient, events: Events, log: Log) {
  const storage = persistence(prisma, events, log);
  const hocuspocus = new Hocuspocus({ debounce: 500, maxDebounce: 5000, extensions: [storage] });
  const documents = () => [...hocuspocus.documents.values()];

  /** Hocuspocus keeps for ever the socket of a stranger or of a dead peer, and all that a stranger sends on it. */
  function closeWhenUnused(socket: WebSocket): void {
    const timer = setInterval(() => {
      if (!documents().some(({ connections }) => connections.has(socket)))
        closeSocket({ socket }, CLOSE.unused);
    }, UNUSED_MILLISECONDS).unref();
    socket.once('close', () => clearInterval(timer));
  }

  return {
    liveDocuments: createLiveDocuments(prisma, async (id, update) => {
      await applyToOpen(hocuspocus, id, update);
      await afterEdits(prisma, events, log, id);
    }),

    serve(sockets: WebSocketServer, documentAccess: DocumentAccess): void {
      hocuspocus.configuration.extensions.push(access(documentAccess, events, log));
      sockets.on('connection', (socket, request) => {
        hocuspocus.handleConnection(socket, request, { socket } satisfies SocketContext);
        closeWhenUnused(socket);
      });
    },

    async stop(): Promise<void> {
      hocuspocus.closeConnections();
      await storage.idle();
      for (const document of documents()) {
        await hocuspocus.debouncer.executeNow(`onStoreDocument-${document.name}`);
        await document.saveMutex.waitForUnlock();
      }
    },
  };
}
