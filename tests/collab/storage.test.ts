import * as encoding from 'lib0/encoding';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { createAppender } from '../../apps/server/src/collab/appender.ts';
import { COMPACT_AFTER } from '../../apps/server/src/collab/update-log.ts';
import { sql } from '../support/database.ts';
import { connectEditor, openEditor } from '../support/editor.ts';
import { createFunction, sourceAt } from '../support/graphql.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';

let server, token;
beforeAll(async () => {
  server = await startTestServer({ SINTEZ_LOG: 'silent' });
  ({ token } = await server.signUp());
});
afterAll(() => server.stop());

async function newDocument() {
  const { id } = await createFunction(server.url, token);
  return {
    id,
    open: () => openEditor(server.url, token, id),
    stored: () => sourceAt(server.url, token, id),
    rows: () => server.services.prisma.documentUpdate.count({ where: { documentId: id } }),
  };
}

test('edits made apart merge, and teammates see each other', async () => {
  const { open, stored } = await newDocument();
  const [first, second] = [await open(), await open()];
  first.provider.setAwarenessField('name', 'Student 1');
  await until(() =>
    [...second.provider.awareness.getStates().values()].some(({ name }) => name === 'Student 1'),
  );

  second.socket.disconnect();
  await until(() => second.closeCodes.length);
  first.type('f = x1\n');
  second.type('# без сети\n');
  await second.socket.connect();
  await until(() => first.source().length === 18 && first.source() === second.source());
  expect(await stored()).toBe(first.source());
});

test('an edit is neither acknowledged nor relayed until it is committed', async () => {
  const { open, stored } = await newDocument();
  const [author, teammate] = [await open(), await open()];
  const blocker = new pg.Client(server.databaseUrl);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('begin; lock table "DocumentUpdate" in exclusive mode');

  author.type('f = x1');
  // Presence follows the edit on the same sockets, so once it has arrived a relayed edit would have too.
  author.provider.setAwarenessField('typed', true);
  await until(() => [...teammate.provider.awareness.getStates().values()].some(({ typed }) => typed));
  expect([author.provider.hasUnsyncedChanges, teammate.source()]).toEqual([true, '']);

  await blocker.query('commit');
  await author.saved();
  expect(await stored()).toBe('f = x1');
});

test('an edit whose write failed is sent again', async () => {
  const { open, stored } = await newDocument();
  const author = await open();
  await sql(server.databaseUrl, 'alter table "DocumentUpdate" add constraint broken check (false) not valid');
  author.type('f = x2');
  await until(() => author.closeCodes.includes(1011));
  expect(await stored()).toBe('');
  await sql(server.databaseUrl, 'alter table "DocumentUpdate" drop constraint broken');
  await author.saved();
  expect(await stored()).toBe('f = x2');
});

test('a document that failed to load is not served empty', async () => {
  const { id } = await newDocument();
  await server.services.liveDocuments.edit(id, (doc) => doc.getText('source').insert(0, 'f = x3'));
  await sql(server.databaseUrl, 'alter table "DocumentUpdate" rename to away');
  const reader = connectEditor(server.url, token, id);
  await until(() => reader.closeCodes.includes(1011));
  expect(reader.provider.isSynced).toBe(false);
  await sql(server.databaseUrl, 'alter table away rename to "DocumentUpdate"');
  await reader.saved();
  expect(reader.source()).toBe('f = x3');
});

test('a long log is compacted, and opening a document adds nothing to it', async () => {
  const { open, stored, rows } = await newDocument();
  const author = await open();
  for (let count = 0; count < COMPACT_AFTER + 50; count++) author.type(`${count % 10}`);
  author.text.delete(3, 5);
  await author.saved();
  await until(async () => (await rows()) < COMPACT_AFTER);
  expect(await stored()).toBe(author.source());

  const before = await rows();
  const reader = await open();
  reader.provider.forceSync();
  await reader.saved();
  expect([reader.source(), await rows()]).toEqual([author.source(), before]);
});

test("the server's own edits take turns, reach open editors and are announced", async () => {
  const { id, open, stored } = await newDocument();
  const { liveDocuments, events } = server.services;
  const editor = await open();
  const changes = events.watch('document', id);
  await changes.next();
  const appendLength = (doc) => doc.getText('source').insert(0, `${doc.getText('source').length}`);
  await Promise.all([1, 2, 3].map(() => liveDocuments.edit(id, appendLength)));
  await changes.next();
  await changes.return();
  await until(() => editor.source().length === 3);
  expect([editor.source(), await stored()]).toEqual(['210', '210']);
});

test('an update for a deleted document does not fail the others of its batch', async () => {
  const { id, stored } = await newDocument();
  const doc = new Y.Doc();
  doc.getText('source').insert(0, 'f = 1');
  const pool = new pg.Pool({ connectionString: server.databaseUrl });
  onTestFinished(() => pool.end());
  const { append } = createAppender(pool);
  const outcomes = await Promise.allSettled(
    ['gone', 'gone', id].map((to) =>
      append({ documentId: to, update: Y.encodeStateAsUpdate(doc), userId: 'gone', replicas: [1] }),
    ),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(await stored()).toBe('f = 1');
});

test.each([
  ['noise', [200, 200, 200]],
  ['a text cut short', [1, 1, 7, 0, 4, 1, 1, 115, 9, 97]],
  ['a replica whose number no column holds', [1, 1, ...Array(14).fill(128), 1, 0, 4, 1, 1, 115, 1, 97, 0]],
  ['a character that follows itself', [1, 1, 7, 0, 132, 7, 0, 1, 97, 0]],
])('a malformed update (%s) is refused before it is stored', async (_name, bytes) => {
  const { id, open, rows } = await newDocument();
  const editor = await open();
  const before = await rows();
  const message = encoding.encode((encoder) => {
    encoding.writeVarString(encoder, id);
    encoding.writeUint8Array(encoder, Uint8Array.of(0, 2));
    encoding.writeVarUint8Array(encoder, Uint8Array.from(bytes));
  });
  editor.socket.send(message);
  await until(() => editor.closeCodes.length);
  expect([editor.closeCodes[0], await rows()]).toEqual([1007, before]);
});

test('an oversized message closes its socket and nothing else', async () => {
  const { open } = await newDocument();
  const editor = await open();
  editor.socket.send(new Uint8Array(9 << 20));
  await until(() => editor.closeCodes.length);
  expect(editor.closeCodes[0]).toBe(1009);
  expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
});

test('a server with no Redis finds the edits that another took, and the chores that it left undone', async () => {
  const { id, open } = await newDocument();
  const editor = await open();
  const { prisma } = server.services;
  const other = await startTestServer({ DATABASE_URL: server.databaseUrl });
  const author = await openEditor(other.url, token, id);
  author.type('f = x1');
  await author.saved();
  await other.stop();
  await until(() => editor.source() === 'f = x1');

  const ago = (minutes) => new Date(Date.now() - minutes * 60_000);
  await prisma.document.update({ where: { id }, data: { updatedAt: ago(60) } });
  await prisma.documentEditor.updateMany({ where: { documentId: id }, data: { lastEditAt: ago(1) } });
  const next = await startTestServer({ DATABASE_URL: server.databaseUrl });
  await next.stop();
  expect((await prisma.document.findUnique({ where: { id } })).updatedAt > ago(1)).toBe(true);
});
