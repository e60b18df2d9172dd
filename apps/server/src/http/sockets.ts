import type { Server } from 'node:http';
import { WebSocketServer } from 'ws';
import type { Config } from '../config.ts';
import type { Log } from '../log.ts';
import { isAllowedOrigin } from './origin.ts';

const MEGABYTE = 1 << 20;

/** The two socket endpoints, routed by path on the server's one port. */
export function routeSockets(server: Server, config: Config, log: Log) {
  const collab = new WebSocketServer({ noServer: true, maxPayload: 8 * MEGABYTE });
  const graphql = new WebSocketServer({ noServer: true, maxPayload: MEGABYTE });
  const endpoints = new Map(Object.entries({ '/collab': collab, '/graphql': graphql }));
  let open = true;

  server.on('upgrade', (request, socket, head) => {
    const endpoint = endpoints.get((request.url ?? '').replace(/\/?(\?.*)?$/, ''));
    const reject = (status: string) =>
      socket
        .on('error', () => {})
        .end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    if (!open) return reject('503 Service Unavailable');
    if (!endpoint) return reject('404 Not Found');
    if (!isAllowedOrigin(request.headers, config)) return reject('403 Forbidden');
    endpoint.handleUpgrade(request, socket, head, (client) => {
      // A broken or oversized frame is an error event, which would end the process if nothing listened.
      client.on('error', (err) => log.debug({ err }, 'A socket failed'));
      endpoint.emit('connection', client, request);
    });
  });

  /** Clients reconnect by themselves, and send again whatever was not acknowledged. */
  function close(): void {
    open = false;
    for (const client of [...collab.clients, ...graphql.clients]) {
      client.close(1012, 'The server is restarting');
      setTimeout(() => client.terminate(), 1000).unref();
    }
  }

  return { collab, graphql, close };
}
