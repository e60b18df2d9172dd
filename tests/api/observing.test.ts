import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { readSettings } from '../../apps/server/src/config.ts';
import { freePort } from '../../apps/server/src/free-port.ts';
import { openEditor } from '../support/editor.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';
import { account, post, projectOf } from './client.ts';

let server;
let metricsUrl;
beforeAll(async () => {
  const port = await freePort();
  server = await startTestServer({ SINTEZ_METRICS_PORT: `${port}` });
  metricsUrl = `http://127.0.0.1:${port}/metrics`;
});
afterAll(() => server.stop());

async function scrape() {
  const text = await (await fetch(metricsUrl)).text();
  return Object.fromEntries(
    [...text.matchAll(/^(\w.*) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}

it('logs who asked for what, and no secret', async () => {
  const student = await account(server);
  const info = vi.spyOn(server.services.log, 'info');
  await student.ask('query Offer { invitation(token: "SECRET") { role } }');
  await post(server, '/api/auth/sign-in/email', { email: student.email, password: 'SECRET SECRET' });
  await fetch(`${server.url}/invite/SECRET`);
  await fetch(`${server.url}/SECRET?token=SECRET`);
  const { headers } = await fetch(`${server.url}/api/files/SECRET`);
  await until(() => info.mock.calls.length >= 5);

  const lines = info.mock.calls.map(([line]) => line);
  expect(lines).toMatchObject([
    {
      method: 'POST',
      route: '/graphql',
      operation: 'Offer',
      status: 200,
      userId: student.id,
      ms: expect.any(Number),
    },
    { route: '/api/auth/sign-in/email', status: 401 },
    { route: '/invite' },
    { route: 'other', status: 404 },
    { route: '/api/files/:jobId', status: 401, requestId: headers.get('x-request-id') },
  ]);
  expect(JSON.stringify([lines, await scrape()])).not.toMatch(/SECRET|sintez_[\w-]{32}"|@/);
});

it('counts requests, sockets, documents, edits and jobs, on a port of its own', async () => {
  const student = await account(server);
  const { documentId } = await projectOf(student);
  const editor = await openEditor(server.url, student.token, documentId);
  editor.type(' ∨ x4');
  await editor.saved();
  await student.ask(`mutation { synthesize(documentId: "${documentId}", effort: 0) { id } }`);
  await until(async () => (await scrape())['sintez_jobs{status="done"}'], 600);

  const values = await scrape();
  expect(values).toMatchObject({
    'sintez_open_sockets{endpoint="collab"}': 1,
    sintez_open_documents: 1,
    sintez_edit_store_duration_seconds_count: values.sintez_edits_stored_total,
    sintez_job_wait_seconds_count: 1,
    'sintez_jobs{status="queued"}': 0,
    sintez_oldest_queued_job_seconds: 0,
    sintez_database_up: 1,
  });
  expect(values['sintez_http_requests_total{method="POST",route="/graphql",status="200"}']).toBeGreaterThan(
    2,
  );
  expect(values.sintez_edits_stored_total).toBeGreaterThan(0);
  expect(values.process_resident_memory_bytes).toBeGreaterThan(0);
  expect((await fetch(`${server.url}/metrics`)).status).toBe(404);
});

it('names every bad setting at once without its value, and notes unknown ones', () => {
  const bad = { PORT: 'eighty', DATABASE_URL: 'mysql://user:SECRET@host', SINTEZ_LOG: 'loud' };
  expect(() => readSettings(bad)).toThrow(
    expect.objectContaining({
      diagnostics: Object.keys(bad).map((name) => ({
        severity: 'error',
        message: expect.objectContaining({
          values: { name, example: expect.not.stringContaining('SECRET') },
        }),
      })),
    }),
  );
  expect(readSettings({ SINTEZ_ULR: 'x', SINTEZ_LOG: 'warn', HOME: '/' }).unknownNames).toEqual([
    'SINTEZ_ULR',
  ]);
});
