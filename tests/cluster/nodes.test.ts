import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { account, post, projectOf, subscribe } from '../api/client.ts';
import { startCluster } from '../support/cluster.ts';
import { openEditor } from '../support/editor.ts';
import { ask } from '../support/graphql.ts';
import { until } from '../support/until.ts';
import { reachedAt } from './people.ts';

let cluster, server, owner, teammate;
beforeAll(async () => {
  cluster = await startCluster([inject('serverWithoutPages')]);
  server = reachedAt(cluster.url, cluster.databaseUrl);
  [owner, teammate] = [await account(server), await account(server)];
});
afterAll(async () => {
  await server?.stop();
  await cluster?.stop();
});

const namesSeenBy = ({ provider }) => [...provider.awareness.getStates().values()].map(({ name }) => name);

/** A function that two people have open, each on a node of their own. */
async function openApart() {
  const { id, documentId } = await projectOf(owner, [[teammate, 'EDITOR']], 'f = x1');
  const first = await openEditor(cluster.nodes[0].url, owner.token, documentId);
  first.provider.setAwarenessField('name', 'first');
  const second = await openEditor(cluster.nodes[1].url, teammate.token, documentId);
  return { id, documentId, first, second };
}

test('people on two nodes see each other type, come and go', async () => {
  const { first, second } = await openApart();
  second.provider.setAwarenessField('name', 'second');
  await until(() => namesSeenBy(first).includes('second') && namesSeenBy(second).includes('first'), 10);
  first.type(' x2');
  await until(() => second.source() === 'f = x1 x2');
  second.text.delete(4, 3);
  await until(() => first.source() === 'f = x2');
  second.close();
  // Sooner than presence expires by itself.
  await until(() => !namesSeenBy(first).includes('second'), 20);
});

test('with Redis away edits still cross, and presence returns with it', async () => {
  const { first, second } = await openApart();
  await cluster.redis.stop('SIGKILL');
  first.type(' x3');
  first.provider.setAwarenessField('name', 'renamed');
  await until(() => second.source() === 'f = x1 x3');
  expect(namesSeenBy(second)).not.toContain('renamed');
  await cluster.redis.start();
  await until(() => namesSeenBy(second).includes('renamed'));
  expect([first.closeCodes, second.closeCodes]).toEqual([[], []]);
});

test('a version restored on one node shows on the other', async () => {
  const { documentId, second } = await openApart();
  second.type(' x4');
  await second.saved();
  const version = await server.services.prisma.documentVersion.findFirstOrThrow({ where: { documentId } });
  await ask(cluster.nodes[0].url, owner.token, `mutation { restoreVersion(id: "${version.id}") { id } }`);
  await until(() => second.source() === 'f = x1');
});

test('a job asked of one node runs in the worker and is followed on the other', async () => {
  const { documentId } = await projectOf(owner);
  const watch = `subscription { latestSynthesisChanged(documentId: "${documentId}") { status circuit { cost } } }`;
  const feed = subscribe(cluster.nodes[1], owner, watch);
  await until(() => feed.results.length);
  await ask(cluster.nodes[0].url, owner.token, `mutation { synthesize(documentId: "${documentId}") { id } }`);
  await until(() => feed.last()?.status === 'DONE');
  expect(feed.last().circuit.cost).toBe(4);
});

test('a person removed on one node loses the document and the subscription on the other', async () => {
  const { id, second } = await openApart();
  const feed = subscribe(cluster.nodes[1], teammate, `subscription { projectChanged(id: "${id}") { id } }`);
  await until(() => feed.results.length);
  const remove = `mutation { removeProjectMember(projectId: "${id}", userId: "${teammate.id}") { id } }`;
  await ask(cluster.nodes[0].url, owner.token, remove);
  await until(() => second.refused && feed.ended, 30);
  expect(second.closeCodes[0]).toBe(4403);
});

test('a session holds on every node, and so does the count of wrong passwords', async () => {
  const person = { name: 'Student', email: 'signed@example.test', password: 'a long enough password' };
  const origin = { origin: cluster.url };
  const { cookie } = await post(cluster, '/api/auth/sign-up/email', person, origin);
  for (const node of [cluster, ...cluster.nodes]) {
    const { data } = await post(node, '/graphql', { query: '{ viewer { email } }' }, { cookie, ...origin });
    expect(data.viewer.email).toBe(person.email);
  }

  const statuses = [];
  for (let attempt = 0; attempt < 12; attempt++) {
    const wrong = { email: person.email, password: 'not the password' };
    statuses.push((await post(cluster.nodes[attempt % 2], '/api/auth/sign-in/email', wrong, origin)).status);
  }
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
});
