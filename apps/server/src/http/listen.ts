import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { Server, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { refuse } from '@sintez/core/derivation';
import type { Settings } from '../config.ts';
import { startupMessages } from '../startup-messages.ts';

const DRAIN_MILLISECONDS = 15_000;

const unavailable: RequestListener = (_request, response) =>
  response.writeHead(503, { 'retry-after': '2', connection: 'close' }).end('503 Service Unavailable\n');

/**
 * Takes the port before anything slow starts. A proxy cannot send a refused mutation to another node, so a request
 * that comes early waits, and one that comes while the server stops finds no port or is served.
 */
export async function listen({ host, port }: Settings) {
  let app: RequestListener | undefined;
  let stopping = false;
  const early: Parameters<RequestListener>[] = [];
  const answering = new Set<Promise<void>>();
  const server = createServer((request, response) => {
    if ((!app || stopping) && (request.url === '/healthz' || request.headers.upgrade))
      return unavailable(request, response);
    const answered = new Promise<void>((resolve) => response.once('close', resolve));
    answering.add(answered);
    void answered.then(() => answering.delete(answered));
    if (stopping) response.setHeader('connection', 'close');
    if (app) app(request, response);
    else early.push([request, response]);
  });
  // Longer than a proxy keeps its idle connections, so that it never writes to one that is closing.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening').catch(({ code = '' }: NodeJS.ErrnoException) =>
    refuse(startupMessages.cannotListen({ address: `${host}:${port}`, code })),
  );

  async function allAnswered(): Promise<void> {
    // A connection that was just taken has yet to bring its request.
    await sleep(50);
    while (answering.size) await Promise.all(answering);
  }

  return {
    server,
    port: (server.address() as AddressInfo).port,
    serve(handler: RequestListener): void {
      app = handler;
      for (const [request, response] of early.splice(0)) if (!response.destroyed) handler(request, response);
    },
    /** Takes no more connections, and lets the requests in progress finish. */
    async drain(): Promise<void> {
      stopping = true;
      // Not `server.close`, which would also end the connections that have not yet brought their request.
      Server.prototype.close.call(server);
      await Promise.race([allAnswered(), sleep(DRAIN_MILLISECONDS, undefined, { ref: false })]);
    },
    close: () => server.close().closeAllConnections(),
  };
}
