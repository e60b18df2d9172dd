import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { migrate } from '../../apps/server/src/database/migrate.ts';
import { diffSchemas } from '../../scripts/lib/schema-diff.mjs';
import { createDatabase } from '../support/database.ts';
import { scratchFolder } from '../support/scratch.ts';

const SCHEMA = readFileSync('prisma/schema.prisma', 'utf8');

const CATALOGUE = `
  select * from (
    select concat_ws(' ', table_name, column_name, udt_name, datetime_precision, character_maximum_length,
                     numeric_precision, numeric_scale, is_nullable, column_default) as line
    from information_schema.columns where table_schema = 'public'
    union all select indexdef from pg_indexes where schemaname = 'public'
    union all select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where connamespace = 'public'::regnamespace and contype <> 'n'
    union all select concat_ws(' ', enumtypid::regtype, enumlabel) from pg_enum
  ) as lines where line not like '%_prisma_migrations%' order by line`;

async function emptyDatabase() {
  const pool = new pg.Pool({ connectionString: await createDatabase() });
  onTestFinished(() => pool.end());
  return pool;
}

const catalogueOf = async (pool) => (await pool.query(CATALOGUE)).rows.map(({ line }) => line);

/** Our migrations and one more. */
function migrationsWith(sql) {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  cpSync('prisma/migrations', path, { recursive: true });
  mkdirSync(`${path}/9999_extra`);
  writeFileSync(`${path}/9999_extra/migration.sql`, sql);
  return path;
}

async function expectSameAsSchema(migrated, schema) {
  const direct = await emptyDatabase();
  await direct.query(await diffSchemas(undefined, schema));
  expect(await catalogueOf(direct)).toContain('DocumentUpdate data bytea NO');
  expect(await catalogueOf(migrated)).toEqual(await catalogueOf(direct));
}

test('the migrations build what the schema describes, even when several processes apply them at once', async () => {
  const pool = await emptyDatabase();
  await Promise.all([migrate(pool), migrate(pool), migrate(pool)]);
  await expectSameAsSchema(pool, SCHEMA);
  expect(
    await diffSchemas(readFileSync('prisma/migrations/migrated-schema.txt', 'utf8'), SCHEMA),
  ).not.toContain(';');
});

test('a later migration brings a database in use to the later schema', async () => {
  const pool = await emptyDatabase();
  await migrate(pool);
  await pool.query(`insert into "Setting" values ('язык', 'русский')`);
  const later = SCHEMA.replace('model Setting {', 'model Setting {\n  note String?');
  await migrate(pool, migrationsWith(await diffSchemas(SCHEMA, later)));
  await expectSameAsSchema(pool, later);
  expect((await pool.query('select upper(value), note from "Setting"')).rows).toEqual([
    { upper: 'РУССКИЙ', note: null },
  ]);
});

test('a migration that fails leaves nothing behind, and one that was changed is refused', async () => {
  const pool = await emptyDatabase();
  await expect(migrate(pool, migrationsWith('create table extra (); select 1 / 0;'))).rejects.toThrow(
    'division by zero',
  );
  await migrate(pool, migrationsWith('create table extra ();'));
  await expect(migrate(pool, migrationsWith('create table other ();'))).rejects.toThrow('9999_extra');
});
