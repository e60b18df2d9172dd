import { once } from 'node:events';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { post } from '../api/client.ts';
import { startTestServer } from '../support/server.ts';

const SITE = 'https://sintez.example.test';

let server;
beforeAll(async () => void (server = await startTestServer({ SINTEZ_URL: SITE })));
afterAll(() => server.stop());

/** Another site, a sibling that shares our cookies' site, a sandboxed page, and our own host without TLS. */
const foreignOrigins = () => ['https://other.test', 'https://other.example.test', 'null', server.url];

it('gives cookies that neither scripts nor plain HTTP can read', async () => {
  const response = await fetch(`${server.url}/api/auth/sign-up/email`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: SITE, cookie: `sintez.browser=${'b'.repeat(22)}` },
    body: JSON.stringify({ name: 'A', email: 'a@example.test', password: 'correct horse' }),
  });
  const cookies = response.headers.getSetCookie();
  expect(cookies.map((line) => line.split('=')[0])).toEqual([
    'sintez.browser',
    '__Secure-sintez.session_token',
  ]);
  for (const line of cookies)
    expect(line.split('; ')).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Lax']));
  expect(response.headers.get('strict-transport-security')).toContain('max-age');
});

it('refuses a change from another origin on every route, known or not', async () => {
  const auth = ['sign-up/email', 'sign-in/email', 'sign-out', 'change-password', 'reset-password'];
  for (const path of ['/graphql', '/api/projects', '/any', ...auth.map((end) => `/api/auth/${end}`)])
    for (const origin of foreignOrigins())
      expect((await post(server, path, {}, { origin })).status, `${path} from ${origin}`).toBe(403);
});

it('runs no mutation from a link', async () => {
  const { token } = await server.signUp();
  const search = new URLSearchParams({ query: 'mutation { createProject(name: "P") { id } }' });
  const headers = {
    authorization: `Bearer ${token}`,
    accept: 'application/json',
    'apollo-require-preflight': '1',
  };
  expect((await fetch(`${server.url}/graphql?${search}`, { headers })).status).toBe(405);
});

it.each(['/graphql', '/collab'])('opens the socket %s to its own pages only', async (path) => {
  const open = (origin) =>
    new WebSocket(server.url.replace('http', 'ws') + path, 'graphql-transport-ws', { origin });
  for (const origin of foreignOrigins()) await expect(once(open(origin), 'open')).rejects.toThrow('403');
  const own = open(SITE);
  await once(own, 'open');
  own.terminate();
});

it('sandboxes what it serves for download', async () => {
  for (const path of ['/api/files/1', '/api/courses/1/gradebook.csv']) {
    const { headers } = await fetch(server.url + path);
    expect(headers.get('content-security-policy')).toMatch(/default-src 'none'.*sandbox/);
    expect(headers.get('x-content-type-options')).toBe('nosniff');
  }
});
