import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { sql } from '../support/database.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';

let here, there;
beforeAll(async () => {
  here = await startTestServer();
  there = await startTestServer({ DATABASE_URL: here.databaseUrl });
});
afterAll(() => Promise.all([here.stop(), there.stop()]));

test('an event reaches the listeners of its key on another server, and no others', async () => {
  const [wanted, otherKey, otherTopic, gone] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  const { events } = there.services;
  events.subscribe('project', 'a', wanted);
  events.subscribe('project', 'b', otherKey);
  events.subscribe('course', 'a', otherTopic);
  events.subscribe('project', 'a', gone)();
  await here.services.events.publish('project', 'a');
  await until(() => wanted.mock.calls.length);
  expect([wanted, otherKey, otherTopic, gone].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0, 0]);
});

test('a watcher yields at once and on a change, and can be ended while it waits', async () => {
  const changes = there.services.events.watch('project', 'c');
  expect((await changes.next()).done).toBe(false);
  await here.services.events.publish('project', 'c');
  expect((await changes.next()).done).toBe(false);
  const waiting = changes.next();
  await changes.return();
  expect((await waiting).done).toBe(true);
});

test('after a broken connection listeners are called, and events flow again', async () => {
  const listener = vi.fn();
  there.services.events.subscribe('project', 'd', listener);
  await sql(
    here.databaseUrl,
    `select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and query = 'listen sintez'`,
  );
  await until(() => listener.mock.calls.length === 1);
  await here.services.events.publish('project', 'd');
  await until(() => listener.mock.calls.length > 1);
  expect(listener).toHaveBeenCalledTimes(2);
});

test('servers on one database agree on the secret', () => {
  expect(here.services.config.secret).toMatch(/^[0-9a-f]{64}$/);
  expect(there.services.config.secret).toBe(here.services.config.secret);
});
