import { afterAll, beforeAll, expect, test } from 'vitest';
import { connectEditor, openEditor } from '../support/editor.ts';
import { ask, createFunction, sourceAt } from '../support/graphql.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';

const SOURCE = 'f = x1';

let server, owner;
beforeAll(async () => {
  server = await startTestServer();
  owner = await server.signUp();
});
afterAll(() => server.stop());

/** A function that its owner has open, shared with `userId` if a role is given. */
async function share(userId, role) {
  const { id, projectId } = await createFunction(server.url, owner.token);
  if (role) await server.services.prisma.projectMember.create({ data: { projectId, userId, role } });
  const author = await openEditor(server.url, owner.token, id);
  author.type(SOURCE);
  await author.saved();
  const asOwner = (field) =>
    ask(
      server.url,
      owner.token,
      `mutation { ${field.replace('MEMBER', `projectId: "${projectId}", userId: "${userId}"`)} }`,
    );
  return { id, author, asOwner, stored: () => sourceAt(server.url, owner.token, id) };
}

test('a stranger, a wrong token, no token and an unknown document all get nothing', async () => {
  const { id } = await share();
  const { token } = await server.signUp();
  for (const [given, name] of [
    [token, id],
    ['wrong', id],
    ['', id],
    [owner.token, 'нет\0такого'],
  ]) {
    const editor = connectEditor(server.url, given, name);
    await until(() => editor.refused || editor.closeCodes.length);
    expect([editor.refused, editor.source()]).toEqual([true, '']);
  }
});

test("a viewer follows the edits, and the viewer's own are dropped", async () => {
  const user = await server.signUp();
  const { id, author, stored } = await share(user.id, 'VIEWER');
  const viewer = await openEditor(server.url, user.token, id);
  expect([viewer.provider.authorizedScope, viewer.source()]).toEqual(['readonly', SOURCE]);

  viewer.text.insert(0, '# ');
  viewer.provider.forceSync();
  viewer.provider.setAwarenessField('typed', true);
  await until(() => [...author.provider.awareness.getStates().values()].some(({ typed }) => typed));
  author.type(' x2');
  await until(() => viewer.source().endsWith('x2'));
  expect([author.source(), await stored()]).toEqual([`${SOURCE} x2`, `${SOURCE} x2`]);
});

test('an editor who is made a viewer comes back read-only, and once removed is refused', async () => {
  const user = await server.signUp();
  const { id, author, asOwner, stored } = await share(user.id, 'EDITOR');
  const editor = await openEditor(server.url, user.token, id);
  await asOwner('setProjectRole(MEMBER, role: VIEWER) { id }');
  await until(() => editor.provider.authorizedScope === 'readonly' && editor.provider.isSynced);

  await asOwner('removeProjectMember(MEMBER) { id }');
  await until(() => editor.refused);
  editor.type(' x3');
  author.type(' x2');
  await author.saved();
  expect(editor.closeCodes).toEqual([4403, 4403]);
  expect([editor.source(), await stored()]).toEqual([`${SOURCE} x3`, `${SOURCE} x2`]);
});

test('deleting a document closes its sockets', async () => {
  const { id, author, asOwner } = await share();
  await asOwner(`deleteDocument(id: "${id}")`);
  await until(() => author.refused);
  expect(author.closeCodes).toEqual([4403]);
});

test('a cookie lets a page edit until its user signs out', async () => {
  const post = (path, body, headers) =>
    fetch(`${server.url}/api/auth/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: server.url, ...headers },
      body: JSON.stringify(body),
    });
  const signedUp = await post('sign-up/email', {
    name: 'Student',
    email: 'page@example.test',
    password: 'long enough',
  });
  const cookie = signedUp.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  expect(signedUp.status, await signedUp.text()).toBe(200);
  const user = await server.services.prisma.user.findUniqueOrThrow({ where: { email: 'page@example.test' } });
  const { id, stored } = await share(user.id, 'EDITOR');

  const page = await openEditor(server.url, 'cookie', id, { cookie, origin: server.url });
  page.type(' x2');
  await page.saved();
  expect(await stored()).toBe(`${SOURCE} x2`);
  await post('sign-out', {}, { cookie });
  await until(() => page.refused);
});
