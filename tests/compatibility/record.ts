// Records what this release promises, in releases/VERSION. See README.md.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCUMENT_KINDS, kindOf } from '@sintez/documents';
import { lexicographicSortSchema, printSchema } from 'graphql';
import pg from 'pg';
import * as Y from 'yjs';
import { backUp } from '../../apps/server/src/backup/backup.ts';
import { readSettings } from '../../apps/server/src/config.ts';
import { startEmbeddedPostgres } from '../../apps/server/src/database/embedded-postgres.ts';
import { readMigrations } from '../../apps/server/src/database/migrate.ts';
import { loadSchema } from '../../apps/server/src/graphql/schema.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { projectPath } from '../../apps/server/src/paths.ts';
import { startServer } from '../../apps/server/src/server.ts';
import { ask } from '../support/graphql.ts';
import { scratchFolder } from '../support/scratch.ts';
import { fillEveryTable, OWNER } from './fill.ts';
import { commandLines, routeLines } from './surface.ts';

const json = (value) => `${JSON.stringify(value, null, 1)}\n`;
const lines = (list) => `${list.join('\n')}\n`;

/** Of stored facts only: no answer may depend on the date, or on the wording of a message. */
const questions = ({ courseId, projectId, instructor, synthesisId, reportId }) => [
  [OWNER.email, '{ users { nodes { id name email role blockedAt createdAt } } }'],
  [
    OWNER.email,
    `{ project(id: "${projectId}") { name members { role person { name } } documents {
      id kind title source truthTable { inputs outputs { name table } }
      versions(first: 5, namedOnly: true) { nodes { name authorNames createdAt } }
      threads(first: 5) { nodes { line quote orphaned comments { authorName body } } } } } }`,
  ],
  [OWNER.email, `{ synthesis(id: "${synthesisId}") { status circuit { cost inputs gates { id } } } }`],
  [OWNER.email, `{ job(id: "${reportId}") { status finishedAt } }`],
  [
    instructor.email,
    `{ course(id: "${courseId}") { name joinCode groups { name size } teams { name }
      members(first: 5) { nodes { role email person { name } } }
      assignments { title dueAt maxScore marksReleased worksheet { template { id } steps { id weight } }
        extensions { person { name } extraAttempts }
        submissions(first: 5) { nodes { attempt submittedAt authors { name } documents { kind title }
          comments { step body } grades { reason score maxScore manual reworkUntil } } } } } }`,
  ],
];

async function filesOf(server) {
  const { url, services } = server;
  const filled = await fillEveryTable(server);
  const { token, projectId, documents } = filled;
  const files = {
    'schema.graphql': `${printSchema(lexicographicSortSchema(loadSchema()))}\n`,
    'commands.txt': lines(commandLines()),
    'routes.txt': lines(await routeLines(services)),
    'migrations.txt': lines(readMigrations().map(({ name, checksum }) => `${name} ${checksum}`)),
  };
  for (const kind of DOCUMENT_KINDS)
    await services.liveDocuments.read(documents[kind], (doc) => {
      files[`documents/${kind}.yjs`] = Y.encodeStateAsUpdate(doc);
      files[`documents/${kind}.json`] = json(kindOf(kind).snapshot(doc));
    });
  files['project.json'] = json(JSON.parse(await ask(url, token, `{ exportProject(id: "${projectId}") }`)));

  const answers = [];
  for (const [email, query] of questions(filled))
    answers.push({ email, query, answer: await ask(url, filled.tokens[email], query) });
  files['database.json'] = json({
    signIn: OWNER,
    documents,
    download: `/api/files/${filled.reportId}`,
    answers,
  });
  return files;
}

const { version } = JSON.parse(readFileSync(projectPath('package.json'), 'utf8'));
const folder = join(import.meta.dirname, 'releases', version);
const scratch = scratchFolder();
const postgres = await startEmbeddedPostgres(scratch.path, createLog('error'));
const pool = new pg.Pool({ connectionString: postgres.url });
let server;
try {
  const settings = readSettings({ PORT: '0', SINTEZ_LOG: 'error', DATABASE_URL: postgres.url });
  server = await startServer(settings, { web: false });
  const files = await filesOf({ ...server, url: server.services.config.publicUrl });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'documents'), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  await backUp(pool, join(folder, 'database.backup'));
  console.log(`Recorded ${folder}`);
} finally {
  await server?.stop();
  await pool.end();
  await postgres.release();
  scratch.remove();
}
