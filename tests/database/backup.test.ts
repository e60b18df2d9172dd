import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../apps/server/src/backup/backup.ts';
import { restore } from '../../apps/server/src/backup/restore.ts';
import { connect } from '../../apps/server/src/database/client.ts';
import { migrate, readMigrations } from '../../apps/server/src/database/migrate.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { post } from '../api/client.ts';
import { fillEveryTable, OWNER } from '../compatibility/fill.ts';
import { createDatabase, sql } from '../support/database.ts';
import { openEditor } from '../support/editor.ts';
import { sourceAt } from '../support/graphql.ts';
import { SINTEZ } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';

const folder = scratchFolder();
const file = `${folder.path}/whole`;
const pools = [];
let filled;
let source;
let original;
let target;

async function open(databaseUrl) {
  const database = await connect({ databaseUrl }, createLog('error'));
  pools.push(database.pool);
  return database;
}

const admin = ({ url }, ...words) =>
  promisify(execFile)(process.execPath, [SINTEZ, 'admin', ...words], {
    env: { ...process.env, DATABASE_URL: url },
  });

/** Every row of every table, read in another way than a backup reads them. */
async function everythingIn({ pool }) {
  const { rows } = await pool.query(
    `select tablename from pg_tables where schemaname = 'public' and tablename !~ '^_'`,
  );
  const tables = {};
  for (const { tablename } of rows) {
    const all = await pool.query({
      text: `select t::text from "${tablename}" t order by 1`,
      rowMode: 'array',
    });
    tables[tablename] = all.rows.flat();
  }
  const keys = `select conname, pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1`;
  return { tables, keys: (await pool.query(keys)).rows };
}

/** A changed copy of the backup. With `sealed`, its checksum is made to fit. */
function altered(change, sealed = false) {
  let text = change(gunzipSync(readFileSync(file)).toString());
  const body = text.slice(0, text.lastIndexOf('{"sha256"'));
  if (sealed) text = `${body}{"sha256":"${createHash('sha256').update(body).digest('hex')}"}\n`;
  return saved(gzipSync(text, { level: 1 }));
}

function saved(bytes) {
  writeFileSync(`${folder.path}/altered`, bytes);
  return `${folder.path}/altered`;
}

beforeAll(async () => {
  const server = await startTestServer();
  filled = await fillEveryTable(server).finally(server.stop);
  source = await open(server.databaseUrl);
  const awkward = ['', '\\N', '\\.', 'a\tb\r\nc\\', '𝑥 ∨ ё', 'ы'.repeat(200_000)];
  await source.pool.query(
    `insert into "Setting" select 'awkward' || n, value from unnest($1::text[]) with ordinality as t(value, n)`,
    [awkward],
  );
  await source.pool.query(`update "Job" set progress = 0.1::float8 + 0.2::float8`);
  original = await everythingIn(source);
  await admin(source, 'backup', file);
  target = await open(await createDatabase());
  await admin(target, 'restore', file);
});

afterAll(async () => {
  await Promise.all(pools.map((pool) => pool.end()));
  folder.remove();
});

test('a restored database has every row of every table, and every key', async () => {
  expect(Object.keys(original.tables).filter((name) => !original.tables[name].length)).toEqual([]);
  expect(await everythingIn(target)).toEqual(original);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('a bad file, or a failure half-way, leaves the database as it was', async () => {
  const bytes = readFileSync(file);
  const flipped = Buffer.from(bytes);
  flipped[bytes.length >> 1] ^= 1;
  const cases = [
    [() => saved(bytes.subarray(0, bytes.length >> 1)), 'damaged or cut short'],
    [() => saved(bytes.subarray(0, -1)), 'damaged or cut short'],
    [() => saved(flipped), 'damaged or cut short'],
    [() => altered((text) => text.replace(OWNER.email, 'other@example.test')), 'damaged or cut short'],
    [() => altered((text) => text.slice(0, text.lastIndexOf('{"sha256"'))), 'damaged or cut short'],
    [() => saved('Name,E-mail\n'), 'not a backup'],
    [() => saved(gzipSync('Name,E-mail\n')), 'not a backup'],
    [() => `${folder.path}/none`, 'ENOENT'],
    [() => folder.path, 'not an ordinary file'],
    [() => altered((text) => text.replace('"version":1', '"version":2'), true), 'newer version'],
    [
      () =>
        altered((text) => text.replace('}],"tables"', '},{"name":"9999_x","checksum":""}],"tables"'), true),
      'newer version',
    ],
    [() => altered((text) => text.replace('"checksum":"', '"checksum":"0'), true), 'another build'],
    [() => altered((text) => text.replace(`\n${filled.projectId}\t`, '\nlost\t'), true), 'foreign key'],
  ];
  for (const [make, reason] of cases)
    await expect(restore(target.pool, make(), { replace: true }), reason).rejects.toThrow(reason);
  await expect(restore(target.pool, file)).rejects.toThrow('--replace');
  expect(await everythingIn(target)).toEqual(original);
});

test('a backup that fails leaves the file of the one before, and no draft', async () => {
  const before = [readdirSync(folder.path), readFileSync(file)];
  await expect(backUp(source.pool, file, AbortSignal.abort())).rejects.toThrow('interrupted');
  await expect(backUp(source.pool, `${folder.path}/none/backup`)).rejects.toThrow('ENOENT');
  await expect(backUp(source.pool, folder.path)).rejects.toThrow('not an ordinary file');
  expect([readdirSync(folder.path), readFileSync(file)]).toEqual(before);
});

test('the database of another program is neither saved nor erased', async () => {
  const other = await open(await createDatabase());
  await other.pool.query('create table theirs ()');
  await expect(backUp(other.pool, `${folder.path}/other`)).rejects.toThrow('No Sintez server');
  await expect(restore(other.pool, file, { replace: true })).rejects.toThrow('another program');
});

test('an older backup is migrated as it is restored, and an upgrade can be taken back', async () => {
  const later = `alter table "Course" add "shortName" text; update "Course" set "shortName" = left(name, 4);
    alter table "Course" alter "shortName" set not null; create table "Later" ()`;
  const migrations = [...readMigrations(), { name: '9999_later', sql: later, checksum: 'later' }];
  await restore(target.pool, file, { replace: true, migrations });
  expect((await target.pool.query('select "shortName" from "Course"')).rows).toEqual([{ shortName: 'Demo' }]);
  await expect(migrate(target.pool)).rejects.toThrow('newer version');
  await restore(target.pool, file, { replace: true });
  expect(await everythingIn(target)).toEqual(original);
});

test('a backup shows one moment, though others write meanwhile', async () => {
  // A new user with a token is committed before each of the backup's queries. The tokens are read first.
  const client = await source.pool.connect();
  const query = client.query.bind(client);
  const add = `with added as (insert into "User" (id, name, email) values (gen_random_uuid(), 'n', gen_random_uuid()) returning id)
    insert into "ApiToken" (id, "userId", name, hash) select id, id, 'meanwhile', id from added`;
  client.query = (text) =>
    typeof text === 'string' ? source.pool.query(add).then(() => query(text)) : query(text);
  await backUp({ connect: async () => client }, `${folder.path}/busy`);
  await restore(target.pool, `${folder.path}/busy`, { replace: true });

  const count = `select (select count(*)::int from "User" where name = 'n') as users,
    (select count(*)::int from "ApiToken" where name = 'meanwhile') as tokens`;
  const [[restored], [now]] = [await sql(target.url, count), await sql(source.url, count)];
  expect(restored.tokens).toBe(restored.users);
  expect(restored.users).toBeGreaterThan(0);
  expect(restored.users).toBeLessThan(now.users);
});

test('a restored server goes on: sessions, passwords, edits and the job that was running', async () => {
  const { synthesisId, documents, token, cookie } = filled;
  await source.pool.query(
    `update "Job" set status = 'RUNNING', "finishedAt" = null, result = null where id = $1`,
    [synthesisId],
  );
  await source.pool.query('create table notes (id serial); insert into notes default values');
  await backUp(source.pool, `${folder.path}/running`);
  const outcome = await restore(target.pool, `${folder.path}/running`, { replace: true });
  expect(outcome).toMatchObject({ jobs: 1, skipped: ['notes'] });

  const server = await startTestServer({ DATABASE_URL: target.url });
  onTestFinished(server.stop);
  await expect(restore(target.pool, file, { replace: true })).rejects.toThrow('is running');
  expect(
    (await post(server, '/graphql', { query: '{ viewer { name } }' }, { cookie })).data.viewer.name,
  ).toBe(OWNER.name);
  expect((await post(server, '/api/auth/sign-in/email', OWNER)).status).toBe(200);
  const editor = await openEditor(server.url, token, documents.FUNCTION);
  editor.type(' ∨ x4');
  await editor.saved();
  expect(await sourceAt(server.url, token, documents.FUNCTION)).toMatch(/x2 x3 ∨ x4$/);
  await until(() => server.services.prisma.job.count({ where: { id: synthesisId, status: 'DONE' } }), 600);
});
