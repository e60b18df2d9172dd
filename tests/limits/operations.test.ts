import { readdirSync, readFileSync } from 'node:fs';
import { getIntrospectionQuery, Kind, parse } from 'graphql';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { ALLOWANCE, MAX_COST } from '../../apps/server/src/graphql/meter.ts';
import { OPERATION_LIMITS, sizeOf } from '../../apps/server/src/graphql/operation-limits.ts';
import { loadSchema } from '../../apps/server/src/graphql/schema.ts';
import { SOCKET_LIMITS } from '../../apps/server/src/graphql/sockets.ts';
import { account, codeOf, post, projectOf, subscribe, useServer } from '../api/client.ts';
import { until } from '../support/until.ts';

const server = useServer();
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const keyOf = ({ errors }) => errors?.[0].extensions.key;

/** The answer over HTTP in English, and over the socket in Russian. */
async function bothWays(token, query, variables) {
  const feed = subscribe(server, { token, locale: 'ru' }, query, variables);
  return [await server.graphql(token, query, variables), await until(() => feed.results[0])];
}

/** Stops the clock by which allowances and rates refill. */
const stopRefills = () => vi.spyOn(performance, 'now').mockReturnValue(performance.now());

const doubling = times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`).join(' ');
const chain = times(70, (n) => `fragment F${n} on Query { ...F${n + 1} }`).join(' ');
const pages = 'projects(first: $n) { nodes { documents { versions(first: $n) { nodes { id } } } } }';

it.each([
  ['characters', `{ project(id: "${'x'.repeat(100_000)}") { id } }`],
  ['tokens', `{ viewer { ${'id '.repeat(10_000)} } }`],
  ['nesting', `{ project(id: ${'['.repeat(4000)}${']'.repeat(4000)}) { id } }`],
  ['nesting', `{ ...F0 } ${chain}`],
  ['nesting', '{ viewer { id } }', { deep: JSON.parse('['.repeat(70) + ']'.repeat(70)) }],
  ['fields', `{ ...F0 } ${doubling} fragment F40 on Query { __typename }`],
  ['aliases', `{ ${times(51, (n) => `a${n}: viewer { id }`).join(' ')} }`],
  ['cost', `query($n: Int!) { ${pages} }`, { n: 500 }],
])('refuses an operation past the limit on %s, on both transports', async (limit, query, variables) => {
  const answers = await bothWays((await server.signUp()).token, query, variables);
  expect(answers.map(keyOf)).toEqual([`limits.${limit}`, `limits.${limit}`]);
  expect(answers.map(codeOf)).toEqual(['GRAPHQL_VALIDATION_FAILED', 'GRAPHQL_VALIDATION_FAILED']);
  expect(answers.map(({ errors }) => /[а-я]/.test(errors[0].message))).toEqual([false, true]);
});

it('measures an operation in the address too, and leaves bad syntax to be reported as such', async () => {
  const { token } = await server.signUp();
  const search = new URLSearchParams({ query: `query($n: Int!) { ${pages} }`, variables: '{"n":500}' });
  const headers = { 'apollo-require-preflight': '1', accept: 'application/json' };
  expect(keyOf(await (await fetch(`${server.url}/graphql?${search}`, { headers })).json())).toBe(
    'limits.cost',
  );
  expect((await bothWays(token, `query($n: Int!) { ${pages} }`, { n: 5 })).map(codeOf)).toEqual([
    undefined,
    undefined,
  ]);
  expect((await bothWays(token, '{ viewer')).map(codeOf)).toEqual([
    'GRAPHQL_PARSE_FAILED',
    'GRAPHQL_PARSE_FAILED',
  ]);
});

it('leaves room to spare for every operation of the pages and the examples', () => {
  const textsIn = (folder, ending) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => ending.test(file) && !file.startsWith('generated'))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  const ofPages = textsIn('apps/web/src', /\.tsx?$/)
    .flatMap((text) => [...text.matchAll(/graphql\(\s*`([^`]+)`/g)])
    .flatMap(([, text]) => parse(text).definitions);
  const fragments = ofPages.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  const documents = [
    ...ofPages.filter((one) => !fragments.includes(one)).map((one) => ({ definitions: [one, ...fragments] })),
    ...[...textsIn('graphql/examples', /\.graphql$/), getIntrospectionQuery()].map((text) => parse(text)),
  ];
  expect(documents.length).toBeGreaterThan(100);
  const schema = loadSchema();
  for (const document of documents) {
    const size = sizeOf(schema, document, { first: 500 });
    const name = document.definitions[0].name?.value;
    expect(size.depth, name).toBeLessThan(OPERATION_LIMITS.depth - 2);
    for (const measure of ['fields', 'aliases', 'cost'])
      expect(size[measure], `${measure} of ${name}`).toBeLessThan(OPERATION_LIMITS[measure] / 3);
  }
});

it('refuses a long body, and a much shorter one from a visitor', async () => {
  const { token } = await server.signUp();
  const send = (token, length) => server.graphql(token, '{ viewer { id } }', { text: 'x'.repeat(length) });
  expect(keyOf(await send(token, 8 << 20))).toBe('limits.body');
  expect(codeOf(await send(token, 200_000))).toBeUndefined();
  expect(codeOf(await send(undefined, 200_000))).toBe('UNAUTHENTICATED');
  expect((await post(server, '/api/auth/sign-in/email', { email: 'x'.repeat(200_000) })).code).toBe(
    'BAD_USER_INPUT',
  );
});

it('cuts short an answer whose lists prove long, with one error', async () => {
  const owner = await account(server);
  const { id } = await projectOf(owner);
  const data = times(150, () => ({ projectId: id, kind: 'FUNCTION', title: 'f' }));
  await server.services.prisma.document.createMany({ data });
  const wide = `documents { project { documents { ${'id '.repeat(100)} } } }`;
  for (const answer of await bothWays(owner.token, `{ project(id: "${id}") { ${wide} } }`)) {
    expect(answer.data).toBeNull();
    expect(answer.errors.map(({ extensions }) => extensions.key)).toEqual(['limits.answer']);
  }
});

it('refuses an account that has spent its allowance, and not its neighbour', async () => {
  const [greedy, neighbour] = [await account(server), await account(server)];
  const { documentId } = await projectOf(greedy, [], `f = x1${' '.repeat(1_900_000)}`);
  // Each answer is cut short, so none has to be carried.
  const query = `{ ${times(4, (n) => `d${n}: document(id: "${documentId}") { ...Texts }`).join(' ')} }
    fragment Texts on Document { ${times(10, (n) => `s${n}: source`).join(' ')} }`;
  const clock = stopRefills();
  const keys = [];
  while (keys.at(-1) !== 'limits.allowance' && keys.length < 20)
    keys.push(keyOf(await server.graphql(greedy.token, query)));
  expect(keys.length).toBeGreaterThanOrEqual(ALLOWANCE.burst / MAX_COST);
  expect(keys.at(-1)).toBe('limits.allowance');
  expect(await neighbour.refusal('{ viewer { id } }')).toBeUndefined();
  clock.mockReturnValue(performance.now() + 1000);
  expect(await greedy.refusal('{ viewer { id } }')).toBeUndefined();
});

async function openSocket(token) {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  onTestFinished(() => socket.terminate());
  const peer = { socket, received: [], send: (message) => socket.send(JSON.stringify(message)) };
  socket.on('message', (data) => peer.received.push(JSON.parse(data)));
  socket.on('close', (code, reason) => (peer.closed = [code, String(reason)]));
  socket.on('open', () =>
    peer.send({ type: 'connection_init', payload: { authorization: `Bearer ${token}`, locale: 'ru' } }),
  );
  await new Promise((resolve) => socket.once('message', resolve));
  peer.ask = (id, query) => {
    peer.send({ id, type: 'subscribe', payload: { query } });
    return until(() => peer.received.find((message) => message.id === id));
  };
  return peer;
}

it('closes a socket that sends too fast, or too much at once', async () => {
  const { token } = await server.signUp();
  const [fast, large] = [await openSocket(token), await openSocket(token)];
  stopRefills();
  times(2 * SOCKET_LIMITS.messages.burst, () => fast.send({ type: 'ping' }));
  expect(await until(() => fast.closed)).toEqual([1013, 'Больше 50 сообщений в секунду.']);
  expect(fast.received.length).toBeLessThanOrEqual(SOCKET_LIMITS.messages.burst + 1);
  // graphql-ws prints a socket's errors.
  vi.spyOn(console, 'error').mockImplementation(() => {});
  large.socket.send('x'.repeat((1 << 20) + 1));
  expect((await until(() => large.closed))[0]).toBe(1009);
});

it('limits the subscriptions of a socket, and the sockets of an account', async () => {
  const owner = await account(server);
  const query = `subscription { projectChanged(id: "${(await projectOf(owner)).id}") { id } }`;
  const first = await openSocket(owner.token);
  const taken = await Promise.all(times(SOCKET_LIMITS.operations, (n) => first.ask(`${n}`, query)));
  expect(taken.every(({ type }) => type === 'next')).toBe(true);
  expect((await first.ask('extra', query)).payload[0].extensions.key).toBe('limits.operations');
  first.send({ id: '0', type: 'complete' });
  expect((await first.ask('instead', query)).type).toBe('next');

  const more = await Promise.all(times(SOCKET_LIMITS.ofAccount, () => openSocket(owner.token)));
  const answers = await Promise.all(more.map((peer) => peer.ask('1', '{ viewer { id } }')));
  expect(answers.flatMap(({ type, payload }) => (type === 'error' ? payload[0].extensions.key : []))).toEqual(
    ['limits.sockets'],
  );
  first.socket.close();
  let attempt = 0;
  const refused = more[answers.findIndex(({ type }) => type === 'error')];
  await until(async () => (await refused.ask(`again ${attempt++}`, '{ viewer { id } }')).type === 'next');
});
