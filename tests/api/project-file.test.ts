import { expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { account, post, useServer } from './client.ts';

const server = useServer();
const IMPORT =
  'mutation($file: String!) { importProject(file: $file) { id documents { id content versions { nodes { content } } } } }';
const exported = async (user, id) => JSON.parse(await user.ask(`{ exportProject(id: "${id}") }`));

const createdAt = '2026-03-01T09:00:00.000Z';
const times = { createdAt, updatedAt: createdAt };
const text = (source) => ({ kind: 'FUNCTION', version: 1, source });
const circuit = (...used) => ({
  kind: 'CIRCUIT',
  version: 1,
  parts: used.map((document, at) => ({ id: `p${at}`, kind: 'subcircuit', document, label: '', x: 0, y: 0 })),
  wires: [],
  tests: [{ id: 't', name: '__proto__', columns: ['a'], rows: [['1']] }],
});
const version = (name, content) => ({ name, createdAt, authorNames: ['Студент А'], content });
const thread = (anchor, resolvedAt = null) => ({
  anchor,
  createdAt,
  resolvedAt,
  comments: ['Why?', '<b>So</b>'].map((body) => ({
    authorName: 'Student B',
    body,
    createdAt,
    editedAt: resolvedAt,
  })),
});

const sample = () => ({
  format: 'sintez-project',
  version: 1,
  name: 'Курсовая',
  documents: [
    {
      id: 'd1',
      title: 'f',
      ...times,
      content: text('f = x1\ng = x2\n'),
      versions: [null, 'Draft', null, null].map((name, at) => version(name, text(`f = x${at}`))),
      threads: [
        thread({ kind: 'line', line: 2, quote: 'g = x2' }),
        thread({ kind: 'line', line: null, quote: 'gone' }),
        thread(null, createdAt),
      ],
    },
    {
      id: 'd2',
      title: 'Top',
      ...times,
      content: circuit('d3', 'missing'),
      versions: [version('Old', circuit('d3'))],
      threads: [thread({ kind: 'part', id: 'p0', name: 'Inner' })],
    },
    { id: 'd3', title: 'Inner', ...times, content: circuit(), versions: [], threads: [] },
  ],
});

it('loses nothing in a round trip, and points subcircuits and comments at the new documents', async () => {
  const [one, two] = [await account(server), await account(server)];
  const { id, documents } = await one.ask(IMPORT, { file: `\uFEFF${JSON.stringify(sample())}` });
  expect(await exported(one, id)).toEqual(sample());
  const [f, top, inner] = documents;
  for (const { content } of [top, ...top.versions.nodes]) expect(content.parts[0].document).toBe(inner.id);

  const editor = await openEditor(server.url, one.token, f.id);
  editor.text.insert(0, '# A line above\n');
  await editor.saved();
  await one.ask(`mutation { createVersion(documentId: "${f.id}", name: "New") { id } }`);
  const file = await exported(one, id);
  expect(file.documents[0].threads[0].anchor.line).toBe(3);
  expect(JSON.stringify(file)).not.toMatch(new RegExp(`${one.email}|${one.id}|${inner.id}`));
  const copy = await two.ask(IMPORT, { file: JSON.stringify(file) });
  expect(await exported(two, copy.id)).toEqual(file);
});

it('names the place of a fault, and makes nothing', async () => {
  const user = await account(server);
  const spoilt = (spoil) => {
    const file = sample();
    spoil(file, file.documents);
    return JSON.stringify(file);
  };
  for (const [file, told] of [
    ['', 'not JSON'],
    ['{\n  "a": 1 2 }', 'line 2, column 10'],
    ['[]', 'not a Sintez project file'],
    [spoilt((file) => (file.version = 2)), 'later release'],
    [spoilt((file) => (file.documents = Array(1001).fill(0))), '1,000 documents'],
    [spoilt((_, [f]) => (f.title = 'a\0')), 'documents[0].title'],
    [spoilt((_, [f]) => (f.threads[2].createdAt = 'today')), 'documents[0].threads[2].createdAt'],
    [spoilt((_, [f]) => (f.versions[1].content = circuit())), 'documents[0].versions[1].content'],
    [spoilt((_, [, top]) => (top.content.parts[1].id = 'p0')), 'documents[1].content'],
    [spoilt((_, [, top]) => (top.id = 'd1')), 'documents[1].id'],
  ])
    expect((await server.graphql(user.token, IMPORT, { file })).errors[0].message).toContain(told);
  expect(await user.ask('{ projects { totalCount } }')).toEqual({ totalCount: 0 });
});

it('takes over HTTP a file too large for GraphQL, up to its own limit, from those who are signed in', async () => {
  const authorization = `Bearer ${(await account(server)).token}`;
  const send = (megabytes, headers) =>
    post(server, '/api/projects', { ...sample(), padding: ' '.repeat(megabytes * 2 ** 20) }, headers);
  expect(await send(9, { authorization })).toMatchObject({ status: 201, id: expect.any(String) });
  expect(await send(32, { authorization })).toMatchObject({ status: 400, key: 'projectFile.tooLarge' });
  expect((await send(0, {})).status).toBe(401);
  expect((await send(0, { authorization, origin: 'https://example.test' })).status).toBe(403);
});
