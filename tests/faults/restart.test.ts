import { existsSync } from 'node:fs';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { ask, createFunction, sourceAt } from '../support/graphql.ts';
import { startProcess } from '../support/process.ts';
import { postgresLockFile, postgresPid, scratchFolder } from '../support/scratch.ts';
import { until } from '../support/until.ts';

const folder = scratchFolder();
const lockFile = postgresLockFile(folder.path);

let server, token;
beforeAll(async () => {
  server = await startProcess({ SINTEZ_DATA: folder.path, SINTEZ_LOG: 'silent' }, [
    inject('serverWithoutPages'),
  ]);
  token = await server.token('student1@example.test');
});
afterAll(async () => {
  await server.stop();
  folder.remove();
});

async function typedFunction(source) {
  const { id } = await createFunction(server.url, token);
  const editor = await openEditor(server.url, token, id);
  editor.type(source);
  await editor.saved();
  return { id, editor };
}

test('after kill -9 the acknowledged edit is there, and the running synthesis is taken up again', async () => {
  const source = 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5 # правка';
  const { id, editor } = await typedFunction(source);
  editor.close();
  const job = await ask(server.url, token, 'mutation($id: ID!) { synthesize(documentId: $id) { id } }', {
    id,
  });
  const status = async () =>
    (await ask(server.url, token, 'query($id: ID!) { synthesis(id: $id) { status } }', job)).status;
  await until(async () => (await status()) !== 'QUEUED');

  await server.stop('SIGKILL');
  await server.start();
  expect(await sourceAt(server.url, token, id)).toBe(source);
  await until(async () => (await status()) === 'DONE');
});

test('the server starts a killed Postgres again, and an edit made meanwhile is stored', async () => {
  const { id, editor } = await typedFunction('f = x1');
  const killed = postgresPid(folder.path);
  process.kill(killed, 'SIGKILL');
  await until(async () => !(await server.healthy()));
  editor.type(' x2');
  await until(server.healthy);
  await editor.saved();
  expect(postgresPid(folder.path)).not.toBe(killed);
  expect(await sourceAt(server.url, token, id)).toBe('f = x1 x2');
});

test('SIGTERM tells editors to come back and stops Postgres; a command then starts and stops its own', async () => {
  const { editor } = await typedFunction('f = x1');
  expect(await server.stop('SIGTERM')).toBe(0);
  expect([editor.closeCodes[0], existsSync(lockFile)]).toEqual([1012, false]);
  expect(await server.token('student1@example.test')).toMatch(/^\S{20,}$/);
  expect(existsSync(lockFile)).toBe(false);
});
