import { expect, it } from 'vitest';
import { keepDueVersions } from '../../apps/server/src/versions/automatic.ts';
import { editorsOf } from '../../apps/server/src/versions/editors.ts';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, example, projectOf, useServer } from './client.ts';

const server = useServer();
const ago = (minutes) => new Date(Date.now() - minutes * 60_000);

async function team(source = 'f = x1\n') {
  const [one, two] = [await account(server), await account(server)];
  const { documentId: id } = await projectOf(one, [[two, 'EDITOR']], source);
  const editors = [await openEditor(server.url, one.token, id), await openEditor(server.url, two.token, id)];
  return {
    id,
    one,
    two,
    editors,
    async type(who, text) {
      editors[who].type(text);
      await editors[who].saved();
      await until(() => editors[0].source() === editors[1].source());
    },
    /** Time passes, and three processes check at once. */
    async check(data) {
      await server.services.prisma.documentEditor.updateMany({ where: { documentId: id }, data });
      await Promise.all([1, 2, 3].map(() => keepDueVersions(server.services)));
    },
    versions: async () => (await one.ask(example('versions'), { id })).versions.nodes,
    name: (name) => one.ask(`mutation { createVersion(documentId: "${id}", name: "${name}") { id } }`),
  };
}

const diffOf = ({ lines }) => lines.map(({ type, text }) => `${type} ${text}`);

it('keeps one version after a pause or a long stretch, with its authors, and none if nothing changed', async () => {
  const { one, two, editors, type, check, versions } = await team();
  await type(1, 'g = x2\n');
  await type(0, 'h = x3\n');
  await check({ firstEditAt: ago(9), lastEditAt: ago(1) });
  expect(await versions()).toMatchObject([{ authorNames: [one.name] }]);

  await check({ lastEditAt: ago(3) });
  const [paused, ...older] = await versions();
  expect(older).toHaveLength(1);
  expect(paused.authorNames.toSorted()).toEqual([one.name, two.name].sort());
  expect(diffOf(paused.changes)).toEqual(['SAME f = x1', 'ADDED g = x2', 'ADDED h = x3']);

  await type(1, '!');
  await check({ firstEditAt: ago(11) });
  await type(0, '?');
  editors[0].text.delete(editors[0].text.length - 1, 1);
  await editors[0].saved();
  await check({ lastEditAt: ago(3) });
  expect(await versions()).toMatchObject([{ authorNames: [two.name] }, paused, ...older]);
});

it('remembers an author who edits while a version is being kept', async () => {
  const { prisma } = server.services;
  const { id, two, type } = await team();
  await type(0, 'a');
  await type(1, 'b');
  const seen = await editorsOf(prisma, id);
  await type(1, 'c');
  await prisma.$transaction(seen.forget);
  expect((await editorsOf(prisma, id)).names).toEqual([two.name]);
});

it('restores live, and keeps what it replaces', async () => {
  const { id, one, two, editors, type, name, versions } = await team();
  const { id: version } = await name('First');
  await type(1, 'g = x2\n');
  const since = await one.ask(
    `{ document(id: "${id}") { version(id: "${version}") { changes(against: PRESENT) { lines { type text } } } } }`,
  );
  expect(diffOf(since.version.changes)).toEqual(['SAME f = x1', 'ADDED g = x2']);

  await one.ask(`mutation { restoreVersion(id: "${version}") { id } }`);
  await until(() => editors[1].source() === 'f = x1\n');
  const [restored, replaced, first] = await versions();
  expect([restored.authorNames, replaced.authorNames, first.name]).toEqual([[one.name], [two.name], 'First']);
  expect(diffOf(restored.changes)).toContain('REMOVED g = x2');
  expect(await two.ask(`mutation { copyVersion(id: "${replaced.id}", title: "Copy") { source } }`)).toEqual({
    source: 'f = x1\ng = x2\n',
  });
  expect(await two.refusal(`mutation { renameVersion(id: "${replaced.id}", name: " ") { id } }`)).toBe(
    'BAD_USER_INPUT',
  );

  const other = await projectOf(two);
  expect(
    await two.ask(`{ document(id: "${other.documentId}") { version(id: "${version}") { id } } }`),
  ).toEqual({ version: null });
});

it('thins old automatic versions, passes their authors on, and pages the rest', async () => {
  const { id, one, two, type, check, name, versions } = await team();
  for (const who of [1, 0, 0, 0]) {
    await type(who, '# more\n');
    await check({ lastEditAt: ago(3) });
  }
  const ids = (await versions()).map((version) => version.id).reverse();
  await one.ask(`mutation { renameVersion(id: "${ids[2]}", name: "Kept") { id } }`);
  await server.services.prisma.documentVersion.updateMany({
    where: { documentId: id },
    data: { createdAt: ago(5 * 24 * 60) },
  });
  await type(0, '# today\n');
  const today = await name('Today');
  const left = await versions();
  expect(left.map((version) => version.id)).toEqual([today.id, ids[4], ids[2], ids[0]]);
  expect(left[2].authorNames).toEqual([two.name, one.name]);
  const { versions: named } = await one.ask(
    `{ document(id: "${id}") { versions(namedOnly: true, after: "${today.id}") { totalCount nodes { name } } } }`,
  );
  expect(named).toEqual({ totalCount: 2, nodes: [{ name: 'Kept' }] });
});
