import * as encoding from 'lib0/encoding';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MESSAGE_RATE } from '../../apps/server/src/collab/socket-limits.ts';
import { openEditor } from '../support/editor.ts';
import { createFunction } from '../support/graphql.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';

let server, token;
beforeAll(async () => {
  server = await startTestServer({ SINTEZ_LOG: 'silent' });
  ({ token } = await server.signUp());
});
afterAll(() => server.stop());

async function opened() {
  const { id } = await createFunction(server.url, token);
  return { id, editor: await openEditor(server.url, token, id) };
}

const QUERY_PRESENCE = 3;

const messageTo = (name, padding = 0) =>
  encoding.encode((encoder) => {
    encoding.writeVarString(encoder, name);
    encoding.writeVarUint(encoder, QUERY_PRESENCE);
    encoding.writeUint8Array(encoder, new Uint8Array(padding));
  });

test('an edit that would take a document past its size is refused, and deleting makes room', async () => {
  const { id, editor } = await opened();
  const length = () => server.services.liveDocuments.read(id, (doc) => doc.getText('source').length);
  const part = 'x'.repeat(3 << 20);
  editor.type(part);
  editor.type(part);
  await editor.saved();
  editor.type(part);
  await until(() => editor.closeCodes.length);
  editor.close();
  expect([editor.closeCodes[0], await length()]).toEqual([4413, 2 * part.length]);

  const another = await openEditor(server.url, token, id);
  another.text.delete(0, part.length);
  await another.saved();
  another.type(part);
  await another.saved();
  expect([another.closeCodes, await length()]).toEqual([[], 2 * part.length]);
});

test('a flood closes its socket, and the editor goes on with a new one', async () => {
  const { id, editor } = await opened();
  await until(() => {
    for (let count = 0; count < MESSAGE_RATE.burst; count++) editor.socket.send(messageTo(id));
    return editor.closeCodes.length;
  });
  editor.type('f = 1');
  await editor.saved();
  expect(editor.closeCodes[0]).toBe(4429);
});

test.each([
  ['more names than a socket may open', 101, 0],
  ['more bytes than are kept for a document that is not open', 3, 3 << 20],
])('%s close it', async (_name, count, padding) => {
  const { editor } = await opened();
  for (let at = 0; at < count; at++) editor.socket.send(messageTo(`name-${at}`, padding));
  await until(() => editor.closeCodes.length);
  expect(editor.closeCodes[0]).toBe(4429);
});
