import { expect, it } from 'vitest';
import { readSettings } from '../../apps/server/src/config.ts';
import { appoint } from '../../apps/server/src/users/appoint.ts';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, codeOf, post, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();
const password = 'correct horse';
const auth = (path, body) => post(server, `/api/auth/${path}`, body);
const tokenIn = (link) => new URL(link).searchParams.get('token');
const viewerOf = async ({ cookie }) =>
  (await post(server, '/graphql', { query: '{ viewer { role } }' }, { cookie })).data.viewer;
const block = ({ id }) => `mutation { blockUser(userId: "${id}") { blockedAt } }`;

it('keeps one administrator when two remove each other at once', async () => {
  const [first, second] = [await account(server, 'ADMINISTRATOR'), await account(server, 'ADMINISTRATOR')];
  const demote = `mutation { setUserRole(userId: "${first.id}", role: STUDENT) { id } }`;
  const codes = await Promise.all([first.refusal(block(second)), second.refusal(demote)]);
  expect(codes.filter(Boolean)).toHaveLength(1);
  const left = codes[0] ? second : first;
  expect(await left.ask('{ users(role: ADMINISTRATOR, blocked: false) { nodes { id } } }')).toEqual({
    nodes: [{ id: left.id }],
  });
  expect(await left.refusal(block(left))).toBe('CONFLICT');
});

it('ends all that a blocked account has open, and gives its work back with the unblocking', async () => {
  const [administrator, student] = [await account(server, 'ADMINISTRATOR'), await account(server)];
  const resetLink = `mutation { createResetLink(userId: "${student.id}") { url } }`;
  const reset = (link) => auth('reset-password', { token: tokenIn(link.url), newPassword: password });
  const signIn = () => auth('sign-in/email', { email: student.email, password });
  const project = await projectOf(student);
  await reset(await administrator.ask(resetLink));
  const [session, { token }] = [await signIn(), await server.signUp(student.email)];
  const unused = await administrator.ask(resetLink);
  const editor = await openEditor(server.url, token, project.documentId);
  const feed = subscribe(server, session, `subscription { projectChanged(id: "${project.id}") { id } }`);
  await until(feed.last);

  expect((await administrator.ask(block(student))).blockedAt).toEqual(expect.any(String));
  await until(() => editor.refused && feed.ended);
  expect(await viewerOf(session)).toBeNull();
  expect((await reset(unused)).status).toBe(404);
  expect(await signIn()).toMatchObject({ status: 403, key: 'accounts.youAreBlocked' });
  expect(await administrator.refusal(resetLink)).toBe('CONFLICT');
  await expect(server.signUp(student.email)).rejects.toThrow('is blocked');

  await administrator.ask(`mutation { unblockUser(userId: "${student.id}") { id } }`);
  expect(codeOf(await server.graphql(token, '{ projects { totalCount } }'))).toBe('UNAUTHENTICATED');
  const { cookie } = await signIn();
  const { data } = await post(server, '/graphql', { query: '{ projects { totalCount } }' }, { cookie });
  expect(data.projects.totalCount).toBe(1);
});

it('finds an account by the words of its name in any order', async () => {
  const administrator = await account(server, 'ADMINISTRATOR');
  await administrator.ask('mutation { renameViewer(name: "Первый Проверочный") { id } }');
  const count = async (search) =>
    (await administrator.ask(`{ users(search: "${search}") { totalCount } }`)).totalCount;
  expect([await count('провер  ПЕРВ'), await count('провер второй')]).toEqual([1, 0]);
});

it('lets a blocked or a new account in as an administrator from the command line', async () => {
  const { prisma } = server.services;
  const { id, email } = await account(server);
  await prisma.user.update({ where: { id }, data: { blockedAt: new Date() } });
  const settings = readSettings({ SINTEZ_URL: 'https://sintez.example.test' });
  const [, link] = (await appoint(prisma, settings, email.toUpperCase(), 'en')).split('\n');
  expect(link).toMatch(/^https:\/\/sintez\.example\.test\/reset-password/);
  await auth('reset-password', { token: tokenIn(link), newPassword: password });
  expect(await viewerOf(await auth('sign-in/email', { email, password }))).toEqual({ role: 'ADMINISTRATOR' });
  expect((await server.graphql(undefined, '{ needsAdministrator }')).data.needsAdministrator).toBe(false);

  await appoint(prisma, settings, 'new@example.test', 'ru');
  expect(await prisma.user.count({ where: { email: 'new@example.test', role: 'ADMINISTRATOR' } })).toBe(1);
});
