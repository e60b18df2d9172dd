import { expect, it } from 'vitest';
import { LIMITS } from '../../apps/server/src/accounts/rate-limit.ts';
import { until } from '../support/until.ts';
import { account, codeOf, post, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();
const password = 'correct horse';
const auth = (path, body, headers) => post(server, `/api/auth/${path}`, body, headers);
const signUp = (name, more) =>
  auth('sign-up/email', { name, email: `${name}@example.test`, password, ...more });
const signIn = (name, typed = password) =>
  auth('sign-in/email', { email: `${name}@example.test`, password: typed });
const query = ({ cookie }, text, headers) =>
  post(server, '/graphql', { query: text }, { cookie, ...headers });
const viewerOf = async (session) => (await query(session, '{ viewer { id role } }')).data.viewer;
const needsAdministrator = async () =>
  (await server.graphql(undefined, '{ needsAdministrator }')).data.needsAdministrator;

it('makes one administrator of simultaneous first sign-ups, even after a token was issued', async () => {
  await server.signUp();
  expect(await needsAdministrator()).toBe(true);
  const sessions = await Promise.all(['a', 'b', 'c'].map((name) => signUp(name, { role: 'ADMINISTRATOR' })));
  const viewers = await Promise.all(sessions.map(viewerOf));
  expect(viewers.map(({ role }) => role).sort()).toEqual(['ADMINISTRATOR', 'STUDENT', 'STUDENT']);
  expect(await needsAdministrator()).toBe(false);

  const first = viewers.findIndex(({ role }) => role === 'ADMINISTRATOR');
  const stepDown = `mutation { setUserRole(userId: "${viewers[first].id}", role: STUDENT) { id } }`;
  expect(codeOf(await query(sessions[first], stepDown))).toBe('CONFLICT');
});

it('says what is wrong with a sign-up, in the language asked for', async () => {
  const twice = await Promise.all([signUp('twice'), signUp('twice', { email: ' Twice@Example.test ' })]);
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 409]);
  for (const bad of [{ password: 'short' }, { password: '' }, { email: 'none' }, { name: ' ' }, { name: 5 }])
    expect(await signUp('bad', bad)).toMatchObject({ status: 400, code: 'BAD_USER_INPUT' });
  const body = { email: 'twice@example.test', password: 'mistyped' };
  expect(await auth('sign-in/email', body, { 'accept-language': 'de, ru-RU;q=0.9, en;q=0.5' })).toMatchObject(
    {
      status: 401,
      message: 'Неверный адрес или пароль.',
    },
  );
});

it('limits guesses at one account, and lets others in from the same address', async () => {
  await Promise.all([signUp('guessed'), signUp('neighbour')]);
  const guesses = await Promise.all(
    Array.from({ length: LIMITS.password + 2 }, () => signIn('guessed', 'mistyped')),
  );
  expect(guesses.filter(({ status }) => status === 429)).toHaveLength(2);
  expect((await signIn('guessed')).code).toBe('RATE_LIMITED');
  expect((await signIn('neighbour')).status).toBe(200);
  await server.services.prisma.rateLimit.updateMany({ data: { resetAt: new Date() } });
  expect((await signIn('guessed')).status).toBe(200);
});

it('keeps the cookie from scripts, forms and other origins', async () => {
  const session = await signUp('cookie');
  expect(session.setCookie).toMatch(/HttpOnly.*SameSite=Lax/);
  const origin = 'https://other.example.test';
  expect((await query(session, '{ viewer { id } }', { origin })).status).toBe(403);
  expect((await auth('sign-out', {}, { cookie: session.cookie, origin })).status).toBe(403);
  expect((await query(session, '{ viewer { id } }', { 'content-type': 'text/plain' })).status).toBe(400);
  expect((await query(session, '{ viewer { id } }', { origin: server.url })).data.viewer).not.toBeNull();
});

it('prolongs a session that is in use, and its cookie', async () => {
  const session = await signUp('prolonged');
  const where = { userId: (await viewerOf(session)).id };
  await server.services.prisma.session.updateMany({
    where,
    data: { expiresAt: new Date(Date.now() + 600_000) },
  });
  expect((await query(session, '{ viewer { id } }')).setCookie).toContain('Max-Age=2592000');
});

it('ends a session and its subscriptions at sign-out', async () => {
  const session = await signUp('leaving');
  const { id } = (await query(session, 'mutation { createProject(name: "P") { id } }')).data.createProject;
  const feed = subscribe(server, session, `subscription { projectChanged(id: "${id}") { name } }`);
  await until(feed.last);
  await auth('sign-out', {}, { cookie: session.cookie });
  await until(() => feed.ended);
  expect(feed.results.map(codeOf)).toEqual([undefined, 'UNAUTHENTICATED']);
  expect(await viewerOf(session)).toBeNull();
});

it('signs other browsers out when the password changes', async () => {
  const [{ cookie }, other] = [await signUp('changing'), await signIn('changing')];
  const change = (currentPassword) =>
    auth('change-password', { currentPassword, newPassword: 'another one' }, { cookie });
  expect((await change('mistyped')).key).toBe('accounts.wrongPassword');
  expect(await viewerOf(await change(password))).not.toBeNull();
  expect(await viewerOf(other)).toBeNull();
});

it('sets a password by the latest reset link, once, also where there was none, and ends the tokens', async () => {
  const [administrator, student] = [await account(server, 'ADMINISTRATOR'), await account(server)];
  const link = async () =>
    new URL(
      (await administrator.ask(`mutation { createResetLink(userId: "${student.id}") { url } }`)).url,
    ).searchParams.get('token');
  const reset = async (token) => (await auth('reset-password', { token, newPassword: password })).status;
  const [old, latest] = [await link(), await link()];
  const feed = subscribe(
    server,
    student,
    `subscription { projectChanged(id: "${(await projectOf(student)).id}") { id } }`,
  );
  await until(feed.last);
  expect([await reset(old), await reset(latest), await reset(latest)]).toEqual([404, 200, 404]);
  expect(await student.refusal('{ apiTokens { id } }')).toBe('UNAUTHENTICATED');
  await until(() => feed.ended);
  const session = await signIn(student.name);
  expect((await viewerOf(session)).id).toBe(student.id);
  await reset(await link());
  expect(await viewerOf(session)).toBeNull();
});

it('keeps only the hash of a token, and revokes it', async () => {
  const student = await account(server);
  const { secret, token } = await student.ask(
    'mutation { createApiToken(name: "CI") { secret token { id } } }',
  );
  expect(JSON.stringify(await server.services.prisma.apiToken.findMany())).not.toContain(secret);
  expect((await server.graphql(secret, '{ viewer { id } }')).data.viewer.id).toBe(student.id);
  expect(await student.ask('{ apiTokens { name lastUsedAt } }')).toContainEqual({
    name: 'CI',
    lastUsedAt: expect.any(String),
  });
  await student.ask(`mutation { revokeApiToken(id: "${token.id}") }`);
  expect(codeOf(await server.graphql(secret, '{ apiTokens { id } }'))).toBe('UNAUTHENTICATED');
});

it('finds accounts in any letter case, and takes wildcards as text', async () => {
  const administrator = await account(server, 'ADMINISTRATOR');
  await administrator.ask('mutation { renameViewer(name: " Студент\\n 100% ") { id } }');
  for (const search of ['сТУДЕНТ', '%'])
    expect((await administrator.ask(`{ users(search: "${search}") { nodes { name } } }`)).nodes).toEqual([
      { name: 'Студент 100%' },
    ]);
});
