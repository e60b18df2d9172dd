import type { Extension } from '@hocuspocus/server';
import type { WebSocket } from 'ws';

/**
 * Hocuspocus ties a person's presence to a socket only if it is new to the document. One who comes back from a
 * broken socket or another node would otherwise linger for half a minute after leaving, or vanish with the old socket.
 */
export const presence: Extension = {
  async afterLoadDocument({ document: { awareness, connections } }) {
    awareness.on('update', ({ updated }: { updated: number[] }, origin: WebSocket) => {
      for (const [socket, { clients }] of connections)
        for (const client of updated)
          if (socket === origin) clients.add(client);
          else clients.delete(client);
    });
  },
};
