import { beforeAll, expect, it } from 'vitest';
import { account, courseOf, example, projectOf, submit, useServer } from './client.ts';

const server = useServer();
let owner, editor, viewer;

beforeAll(async () => {
  [owner, editor, viewer] = [await account(server), await account(server), await account(server)];
});

const team = () =>
  projectOf(owner, [
    [editor, 'EDITOR'],
    [viewer, 'VIEWER'],
  ]);

it('brings back a document with its text and threads', async () => {
  const { id, documentId } = await team();
  const binOf = async (person) =>
    (await person.ask(`{ project(id: "${id}") { deletedDocuments { nodes { id name kind } } } }`))
      .deletedDocuments.nodes;
  const thread = await viewer.ask(example('start-thread'), { documentId, body: 'Why?', line: 1 });
  expect(await owner.refusal(`mutation { purgeDocument(id: "${documentId}") }`)).toBe('NOT_FOUND');
  await owner.ask(`mutation { deleteDocument(id: "${documentId}") }`);
  expect(await binOf(editor)).toEqual([{ id: documentId, name: 'f', kind: 'FUNCTION' }]);
  expect(await binOf(viewer)).toEqual([]);
  expect(await viewer.ask(`{ thread(id: "${thread.id}") { id } }`)).toBeNull();
  expect(
    await editor.ask(
      `mutation { restoreDocument(id: "${documentId}") { source threads { nodes { line } } } }`,
    ),
  ).toEqual({ source: 'f = x1 x2 ∨ x3', threads: { nodes: [{ line: 1 }] } });
  expect(await binOf(editor)).toEqual([]);
});

it('brings back a project with its team, for its owner alone', async () => {
  const { id } = await team();
  const binOf = async (person) => (await person.ask('{ deletedProjects { nodes { id name } } }')).nodes;
  expect(await owner.refusal(`mutation { purgeProject(id: "${id}") }`)).toBe('NOT_FOUND');
  await owner.ask(`mutation { deleteProject(id: "${id}") }`);
  expect([await binOf(owner), await binOf(editor)]).toEqual([[{ id, name: 'Project' }], []]);
  await owner.ask(`mutation { restoreProject(id: "${id}") { id } }`);
  expect(await editor.ask(`{ project(id: "${id}") { documents { title } } }`)).toEqual({
    documents: [{ title: 'f' }],
  });
});

it.each(['Document', 'Project'])(
  'leaves a submission whole when its %s is deleted for good',
  async (what) => {
    const instructor = await account(server, 'INSTRUCTOR');
    const project = await projectOf(owner);
    await owner.ask(`mutation { synthesize(documentId: "${project.documentId}", effort: 0) { id } }`);
    const submission = await submit(owner, await courseOf(instructor, [owner]), project);
    const query = `{ submission(id: "${submission.id}") { project { id } documents { source truthTable { inputs } synthesis { id } } } }`;
    const before = await instructor.ask(query);
    expect(before.documents).toMatchObject([
      { source: 'f = x1 x2 ∨ x3', synthesis: { id: expect.any(String) } },
    ]);
    const id = what === 'Project' ? project.id : project.documentId;
    await owner.ask(`mutation { delete${what}(id: "${id}") purge${what}(id: "${id}") }`);
    expect(await instructor.ask(query)).toEqual(before);
    expect(
      await server.services.prisma.documentUpdate.count({ where: { documentId: project.documentId } }),
    ).toBe(0);
    expect(await owner.refusal(`mutation { restore${what}(id: "${id}") { id } }`)).toBe('NOT_FOUND');
  },
);

it('duplicates a document without its threads, whatever the length of its title', async () => {
  const { documentId } = await team();
  await viewer.ask(example('start-thread'), { documentId, body: 'Why?' });
  const duplicate = `mutation { duplicateDocument(id: "${documentId}") { title source openThreadCount } }`;
  expect(await editor.ask(duplicate)).toEqual({
    title: 'f (copy)',
    source: 'f = x1 x2 ∨ x3',
    openThreadCount: 0,
  });
  await editor.ask(`mutation { renameDocument(id: "${documentId}", title: "${'t'.repeat(200)}") { id } }`);
  expect((await editor.ask(duplicate)).title).toMatch(/^t+ \(copy\)$/);
});
