import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { freePort } from '../../apps/server/src/free-port.ts';
import { startTestServer } from '../support/server.ts';

const PUBLIC_URL = 'https://sintez.example.test';

let server;
beforeAll(async () => {
  server = await startTestServer({ SINTEZ_URL: PUBLIC_URL });
});
afterAll(() => server.stop());

async function handshake(path, origin) {
  const socket = new WebSocket(server.url.replace('http', 'ws') + path, 'graphql-transport-ws', { origin });
  return once(socket, 'open').then(
    () => (socket.close(), 'open'),
    ({ message }) => message.match(/\d+/)[0],
  );
}

test.each(['/collab', '/graphql'])(
  '%s opens for our pages and for programs, and for no other site',
  async (path) => {
    for (const origin of [undefined, server.url.replace('http', 'https'), PUBLIC_URL])
      expect(await handshake(path, origin)).toBe('open');
    for (const origin of [
      'https://other.example.test',
      `${PUBLIC_URL}.example.test`,
      'http://127.0.0.1:1',
      server.url,
      'null',
    ]) {
      expect(await handshake(path, origin)).toBe('403');
    }
  },
);

test('no other path takes a socket', async () => {
  expect(await handshake('/collaboration', undefined)).toBe('404');
});

test('a body that cannot be read gets a short answer without a stack', async () => {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${server.url}/graphql`, { method: 'POST', headers, body: '{' });
  expect(response.status).toBe(400);
  expect(await response.text()).not.toContain('node_modules');
});

test('a port in use and a database that is away are explained', async () => {
  await expect(startTestServer({ PORT: new URL(server.url).port })).rejects.toThrow('EADDRINUSE');
  const DATABASE_URL = `postgresql://sintez@127.0.0.1:${await freePort()}/sintez`;
  await expect(startTestServer({ DATABASE_URL })).rejects.toThrow(
    'Cannot connect to the database in DATABASE_URL',
  );
});
