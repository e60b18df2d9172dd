import { expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, codeOf, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();

async function team(role = 'EDITOR') {
  const [owner, member] = [await account(server), await account(server)];
  const project = await projectOf(owner, [[member, role]]);
  const setRole = (user, to) =>
    `mutation { setProjectRole(projectId: "${project.id}", userId: "${user.id}", role: ${to}) { id } }`;
  const rejoin = `mutation { acceptInvitation(token: "${project.invitation.token}") { role } }`;
  return { owner, member, project, setRole, rejoin };
}

it('shows a teammate each change to the list of documents', async () => {
  const { owner, member, project } = await team('VIEWER');
  const feed = subscribe(
    server,
    member,
    `subscription { projectChanged(id: "${project.id}") { documents { title } } }`,
  );
  const shows = (titles) =>
    until(
      () =>
        feed
          .last()
          ?.documents.map(({ title }) => title)
          .join() === titles,
    );
  await shows('f');
  const { id } = await owner.ask(
    `mutation { createDocument(projectId: "${project.id}", kind: FUNCTION, title: "g") { id } }`,
  );
  await shows('f,g');
  await owner.ask(`mutation { renameDocument(id: "${id}", title: "h") { id } }`);
  await shows('f,h');
  await owner.ask(`mutation { deleteDocument(id: "${id}") }`);
  await shows('f');
  expect(await member.ask(`{ document(id: "${id}") { id } }`)).toBeNull();
});

it.each([
  [
    'removal',
    ({ owner, member, project }) =>
      owner.ask(
        `mutation { removeProjectMember(projectId: "${project.id}", userId: "${member.id}") { id } }`,
      ),
  ],
  ['leaving', ({ member, project }) => member.ask(`mutation { leaveProject(id: "${project.id}") }`)],
  [
    'deleting the project',
    ({ owner, project }) => owner.ask(`mutation { deleteProject(id: "${project.id}") }`),
  ],
  [
    'deleting the document',
    ({ owner, project }) => owner.ask(`mutation { deleteDocument(id: "${project.documentId}") }`),
  ],
])('ends an open editor and a quiet subscription on %s', async (_, end) => {
  const made = await team();
  const { member, project } = made;
  const editor = await openEditor(server.url, member.token, project.documentId);
  const feed = subscribe(
    server,
    { ...member, locale: 'ru' },
    `subscription { latestSynthesisChanged(documentId: "${project.documentId}") { id } }`,
  );
  await until(() => feed.results.length);
  await end(made);
  await until(() => editor.refused && feed.ended);
  expect(feed.results.map(codeOf)).toEqual([undefined, 'NOT_FOUND']);
  expect(feed.results[1].errors[0].message).toContain('нет к ней доступа');
});

it('takes an old link from someone who was removed or made a viewer', async () => {
  const demoted = await team();
  await demoted.owner.ask(demoted.setRole(demoted.member, 'VIEWER'));
  expect(await demoted.member.refusal(demoted.rejoin)).toBe('NOT_FOUND');

  const { owner, member, project, rejoin } = await team('VIEWER');
  await owner.ask(
    `mutation { removeProjectMember(projectId: "${project.id}", userId: "${member.id}") { id } }`,
  );
  expect(await member.refusal(rejoin)).toBe('NOT_FOUND');
});

it('never lowers a role by a link, and refuses one that has expired', async () => {
  const { owner, project, rejoin } = await team('VIEWER');
  expect(await owner.ask(rejoin)).toEqual({ role: 'OWNER' });
  await server.services.prisma.invitation.update({
    where: { id: project.invitation.id },
    data: { expiresAt: new Date() },
  });
  expect(await owner.refusal(rejoin)).toBe('NOT_FOUND');
  expect(
    await owner.refusal(`mutation { createInvitation(projectId: "${project.id}", role: OWNER) { id } }`),
  ).toBe('BAD_USER_INPUT');
});

it('keeps one owner when two leave at once', async () => {
  const { owner, member, project, setRole } = await team();
  await owner.ask(setRole(member, 'OWNER'));
  const codes = await Promise.all(
    [owner, member].map((user) => user.refusal(`mutation { leaveProject(id: "${project.id}") }`)),
  );
  expect(codes.sort()).toEqual(['CONFLICT', undefined]);
});

it('pages without repeats or gaps while projects come and go', async () => {
  const owner = await account(server);
  const create = (name) => owner.ask(`mutation { createProject(name: "${name}") { id } }`);
  for (const name of 'abcde') await create(name);
  const page = (after) =>
    owner.ask(
      'query($after: String) { projects(first: 2, after: $after) { totalCount nodes { id name } pageInfo { hasNextPage endCursor } } }',
      { after },
    );
  const pages = [await page()];
  await create('new');
  await owner.ask(`mutation { deleteProject(id: "${pages[0].nodes[1].id}") }`);
  while (pages.at(-1).pageInfo.hasNextPage) pages.push(await page(pages.at(-1).pageInfo.endCursor));
  expect(pages.map(({ nodes }) => nodes.map(({ name }) => name).join(''))).toEqual(['ed', 'cb', 'a']);
  expect(pages.map(({ totalCount }) => totalCount)).toEqual([5, 5, 5]);
});
