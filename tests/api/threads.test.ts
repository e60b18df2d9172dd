import { beforeAll, expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, codeOf, example, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();
let owner, viewer;

beforeAll(async () => {
  [owner, viewer] = [await account(server), await account(server)];
});

const team = () => projectOf(owner, [[viewer, 'VIEWER']], 'f = x1\n\ng = x2');
const start = (person, documentId, place = {}) =>
  person.ask(example('start-thread'), { documentId, body: 'Why?', ...place });
const read = (id, fields) => owner.ask(`{ thread(id: "${id}") { ${fields} } }`);

it('follows a line through edits, and keeps its quote when it is gone', async () => {
  const { documentId } = await team();
  const { id, ...started } = await start(viewer, documentId, { line: 3 });
  expect(started).toMatchObject({ line: 3, quote: 'g = x2', comments: [{ body: 'Why?' }] });
  const editor = await openEditor(server.url, owner.token, documentId);
  editor.text.insert(0, '# two\n# more\n');
  editor.type(' x3');
  await editor.saved();
  expect(await read(id, 'line orphaned')).toEqual({ line: 5, orphaned: false });
  editor.text.delete(editor.text.length - 10, 10);
  await editor.saved();
  expect(await read(id, 'line quote orphaned')).toEqual({ line: null, quote: 'g = x2', orphaned: true });
});

it('names a part as it was, also once it is gone', async () => {
  const parts = [{ id: 'a', kind: 'clock', x: 0, y: 0, label: 'C1' }];
  const { id: documentId } = await owner.ask(
    `mutation($id: ID!, $content: JSON) { createDocument(projectId: $id, kind: CIRCUIT, title: "c", content: $content) { id } }`,
    { id: (await team()).id, content: { kind: 'CIRCUIT', version: 1, parts, wires: [], tests: [] } },
  );
  const { id, partName } = await start(viewer, documentId, { partId: 'a' });
  expect(partName).toContain('C1');
  expect(await read(id, 'orphaned')).toEqual({ orphaned: false });
  await expect(start(viewer, documentId, { partId: 'b' })).rejects.toThrow('no part');
  await expect(start(viewer, documentId, { line: 1 })).rejects.toThrow('no lines');
  await server.services.liveDocuments.edit(documentId, (doc) => doc.getMap('parts').delete('a'));
  expect(await read(id, 'partId partName orphaned')).toEqual({ partId: 'a', partName, orphaned: true });
});

it('refuses a bad place or text, and stores nothing', async () => {
  const { documentId } = await team();
  const places = [
    'line: 0',
    'line: 2',
    'line: 4',
    'partId: "a", partName: "A"',
    'partName: "A"',
    'pin: { from: 1 }',
  ];
  const bad = [...places, 'line: 1, partId: "a"'].map((place) => `body: "B", ${place}`);
  for (const args of [...bad, 'body: " "', `body: "${'b'.repeat(5001)}"`])
    expect(
      await owner.refusal(`mutation { startThread(documentId: "${documentId}", ${args}) { id } }`),
      args,
    ).toBe('BAD_USER_INPUT');
  expect(await owner.ask(`{ document(id: "${documentId}") { openThreadCount } }`)).toEqual({
    openThreadCount: 0,
  });
});

it('tells a subscriber of each change, until they leave the project', async () => {
  const { id: projectId, documentId } = await team();
  const feed = subscribe(
    server,
    viewer,
    `subscription { threadsChanged(documentId: "${documentId}") { threads(resolved: false) { nodes { comments { body } } } } }`,
  );
  const sees = (...bodies) =>
    expect
      .poll(() => feed.last()?.threads.nodes.map(({ comments }) => comments.map(({ body }) => body).join()), {
        timeout: 10_000,
      })
      .toEqual(bodies);
  await sees();
  const { id, comments } = await start(viewer, documentId);
  await sees('Why?');
  const reply = await owner.ask(`mutation { replyToThread(threadId: "${id}", body: "So") { id } }`);
  await sees('Why?,So');
  const edited = await owner.ask(
    `mutation { editThreadComment(id: "${reply.id}", body: "Thus") { editedAt } }`,
  );
  expect(edited.editedAt).not.toBeNull();
  await sees('Why?,Thus');
  await viewer.ask(`mutation { resolveThread(id: "${id}") { id } }`);
  await sees();
  await owner.ask(`mutation { reopenThread(id: "${id}") { id } }`);
  await sees('Why?,Thus');
  await viewer.ask(`mutation { deleteThreadComment(id: "${comments[0].id}") }`);
  await sees('Thus');
  await owner.ask(`mutation { deleteThreadComment(id: "${reply.id}") }`);
  await sees();

  const own = await start(viewer, documentId);
  await viewer.ask(`mutation { leaveProject(id: "${projectId}") }`);
  await until(() => feed.ended);
  expect(codeOf(feed.results.at(-1))).toBe('NOT_FOUND');
  expect(await viewer.refusal(`mutation { deleteThreadComment(id: "${own.comments[0].id}") }`)).toBe(
    'NOT_FOUND',
  );
});

it('pages threads, and holds the limits on open threads and on replies', async () => {
  const { prisma } = server.services;
  const { documentId } = await team();
  const { id: threadId } = await start(owner, documentId);
  await prisma.thread.createMany({ data: Array(499).fill({ documentId }) });
  await prisma.threadComment.createMany({
    data: Array(199).fill({ threadId, authorName: 'Student A', body: 'B' }),
  });
  expect(await owner.refusal(example('start-thread'), { documentId, body: 'B' })).toBe('CONFLICT');
  expect(await owner.refusal(`mutation { replyToThread(threadId: "${threadId}", body: "B") { id } }`)).toBe(
    'CONFLICT',
  );

  const query = `query($after: String) { document(id: "${documentId}") {
    threads(first: 499, after: $after) { totalCount nodes { id } pageInfo { endCursor } } } }`;
  const { threads } = await owner.ask(query);
  const rest = await owner.ask(query, { after: threads.pageInfo.endCursor });
  expect(rest.threads).toMatchObject({ totalCount: 500, nodes: [{ id: threadId }] });

  const other = await team();
  expect(
    await owner.ask(`{ document(id: "${other.documentId}") { thread(id: "${threadId}") { id } } }`),
  ).toEqual({ thread: null });
});
