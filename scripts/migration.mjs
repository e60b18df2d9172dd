// npm run migration -- NAME       adds a migration for what changed in prisma/schema.prisma
// npm run migration -- --initial  replaces all migrations by one; existing databases then refuse to start
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fail } from './lib/run.mjs';
import { build, install } from './lib/steps.mjs';

const FOLDER = 'prisma/migrations';
/** The schema as the last migration left it: the engine can only compare two texts. */
const MIGRATED = `${FOLDER}/migrated-schema.txt`;

async function writeMigration(name) {
  const initial = name === '--initial';
  if (!initial && !/^[a-z][a-z0-9_]*$/.test(name))
    throw new Error('Usage: npm run migration -- name_in_snake_case');
  await install();
  const { diffSchemas } = await import('./lib/schema-diff.mjs');
  const schema = readFileSync('prisma/schema.prisma', 'utf8');
  const sql = await diffSchemas(initial ? undefined : readFileSync(MIGRATED, 'utf8'), schema);
  if (!sql.includes(';')) throw new Error('The schema has not changed since the last migration.');

  if (initial) rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const number = readdirSync(FOLDER).filter((entry) => /^\d/.test(entry)).length + 1;
  const folder = `${FOLDER}/${String(number).padStart(4, '0')}_${initial ? 'initial' : name}`;
  mkdirSync(folder);
  writeFileSync(`${folder}/migration.sql`, `${sql.trimEnd()}\n`);
  writeFileSync(`${FOLDER}/migration_lock.toml`, 'provider = "postgresql"\n');
  writeFileSync(MIGRATED, schema);
  console.log(`Wrote ${folder}/migration.sql`);
  await build('prisma');
}

await writeMigration(process.argv[2] ?? '').catch(fail);
