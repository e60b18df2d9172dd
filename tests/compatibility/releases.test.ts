import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCUMENT_KINDS, kindOf } from '@sintez/documents';
import { buildSchema, findBreakingChanges } from 'graphql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { restore } from '../../apps/server/src/backup/restore.ts';
import { connect } from '../../apps/server/src/database/client.ts';
import { readMigrations } from '../../apps/server/src/database/migrate.ts';
import { loadSchema } from '../../apps/server/src/graphql/schema.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { post } from '../api/client.ts';
import { createDatabase } from '../support/database.ts';
import { openEditor } from '../support/editor.ts';
import { ask } from '../support/graphql.ts';
import { startTestServer } from '../support/server.ts';
import { commandLines, routeLines } from './surface.ts';

const RELEASES = join(import.meta.dirname, 'releases');

/** Content as today's version of its kind has it. */
const current = (content) => kindOf(content.kind).parse(content);

describe.each(readdirSync(RELEASES))('what release %s left', (release) => {
  const path = (name) => join(RELEASES, release, name);
  const text = (name) => readFileSync(path(name), 'utf8');
  const lines = (name) => text(name).trim().split(/\r?\n/);
  const lost = (name, now) => lines(name).filter((line) => !now.includes(line));
  const kinds = readdirSync(path('documents')).flatMap((name) => /^(\w+)\.yjs$/.exec(name)?.[1] ?? []);
  const reading = (kind) => current(JSON.parse(text(`documents/${kind}.json`)));

  it('keeps its GraphQL schema', () =>
    expect(findBreakingChanges(buildSchema(text('schema.graphql')), loadSchema())).toEqual([]));

  it('keeps its commands and flags', () => expect(lost('commands.txt', commandLines())).toEqual([]));

  it('keeps its migrations unchanged, and before all others', () => {
    const released = lines('migrations.txt');
    const now = readMigrations().map(({ name, checksum }) => `${name} ${checksum}`);
    expect(now.slice(0, released.length)).toEqual(released);
  });

  it.each(kinds)('reads its %s document', (kind) => {
    expect(DOCUMENT_KINDS).toContain(kind);
    const doc = new Y.Doc();
    Y.applyUpdate(doc, readFileSync(path(`documents/${kind}.yjs`)));
    const snapshot = kindOf(kind).snapshot(doc);
    expect(snapshot).toEqual(reading(kind));
    // Were a field dropped by both the reader and the parser, the two would still agree.
    const stored = JSON.parse(text(`documents/${kind}.json`));
    if (stored.version === snapshot.version) expect(snapshot).toMatchObject(stored);
    expect(kindOf(kind).read(snapshot)).toBeDefined();
  });

  describe('on a server with its database', () => {
    const { signIn, documents, download, answers } = JSON.parse(text('database.json'));
    let server;
    let owner;
    beforeAll(async () => {
      const DATABASE_URL = await createDatabase();
      const { pool, close } = await connect({ databaseUrl: DATABASE_URL }, createLog('error'));
      await restore(pool, path('database.backup')).finally(close);
      server = await startTestServer({ DATABASE_URL });
      owner = await server.signUp(signIn.email);
    });
    afterAll(() => server?.stop());

    it('keeps its routes', async () =>
      expect(lost('routes.txt', await routeLines(server.services))).toEqual([]));

    it('takes its password, and gives the same answers', async () => {
      expect((await post(server, '/api/auth/sign-in/email', signIn)).status).toBe(200);
      for (const { email, query, answer } of answers)
        expect(await ask(server.url, (await server.signUp(email)).token, query), query).toEqual(answer);
      const file = await fetch(server.url + download, {
        headers: { authorization: `Bearer ${owner.token}` },
      });
      expect([file.status, (await file.arrayBuffer()).byteLength > 1000]).toEqual([200, true]);
    });

    it('opens its documents, versions, submissions and tasks', async () => {
      const { prisma, liveDocuments } = server.services;
      for (const kind of kinds)
        expect(await liveDocuments.read(documents[kind], kindOf(kind).snapshot)).toEqual(reading(kind));
      const editor = await openEditor(server.url, owner.token, documents.FUNCTION);
      expect(editor.source()).toBe(reading('FUNCTION').source);
      for (const { snapshot } of [
        ...(await prisma.documentVersion.findMany()),
        ...(await prisma.submittedDocument.findMany()),
      ])
        expect(current(snapshot).kind).toBe(snapshot.kind);

      const work = await prisma.work.findFirstOrThrow({
        where: { worksheetId: documents.WORKSHEET },
      });
      const { email } = await prisma.user.findFirstOrThrow({ where: { role: 'INSTRUCTOR' } });
      const query = `{ work(id: "${work.id}") { verdicts { status } } }`;
      const { verdicts } = await ask(server.url, (await server.signUp(email)).token, query);
      expect(verdicts).toContainEqual({ status: 'CORRECT' });
      expect(verdicts).not.toContainEqual({ status: 'EMPTY' });
    });

    it('imports its project file whole', async () => {
      const file = text('project.json');
      const importing = 'mutation($file: String!) { importProject(file: $file) { id } }';
      const { id } = await ask(server.url, owner.token, importing, { file });
      const again = JSON.parse(await ask(server.url, owner.token, `{ exportProject(id: "${id}") }`));
      const { name, documents: filed } = JSON.parse(file, (key, value) =>
        key === 'content' ? current(value) : value,
      );
      expect(again).toMatchObject({ name, documents: filed });
    });
  });
});
