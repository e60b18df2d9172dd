import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { refuse } from '@sintez/core/derivation';
import type { Settings } from '../config.ts';
import { startupMessages } from '../startup-messages.ts';

const DRAIN_MILLISECONDS = 5000;

const unavailable: RequestListener = (_request, response) =>
  response
    .writeHead(503, { 'retry-after': '2', refresh: '2', connection: 'close' })
    .end('503 Service Unavailable\n');

/** Takes the port before anything slow starts, and answers 503 until it is given something to serve. */
export async function listen({ host, port }: Settings) {
  let handler = unavailable;
  const answering = new Set<Promise<void>>();
  const server = createServer((request, response) => {
    const answered = new Promise<void>((resolve) => response.once('close', resolve));
    answering.add(answered);
    void answered.then(() => answering.delete(answered));
    handler(request, response);
  });
  // Longer than a proxy keeps its idle connections, so that it never writes to one that is closing.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening').catch(({ code = '' }: NodeJS.ErrnoException) =>
    refuse(startupMessages.cannotListen({ address: `${host}:${port}`, code })),
  );

  return {
    server,
    port: (server.address() as AddressInfo).port,
    serve: (app: RequestListener) => void (handler = app),
    /** Refuses new requests and lets those in progress finish. */
    async drain(): Promise<void> {
      handler = unavailable;
      await Promise.race([Promise.all(answering), sleep(DRAIN_MILLISECONDS, undefined, { ref: false })]);
    },
    close: () => server.close().closeAllConnections(),
  };
}
