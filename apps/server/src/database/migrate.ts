import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '@sintez/core/derivation';
import type pg from 'pg';
import { projectPath } from '../paths.ts';
import { startupMessages } from '../startup-messages.ts';

// The lock and the table are those of `prisma migrate`, whose native engine this project does without.
const LOCK = 72707369;
const HISTORY = `create table if not exists _prisma_migrations (
  id varchar(36) primary key,
  checksum varchar(64) not null,
  finished_at timestamptz,
  migration_name varchar(255) not null,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz not null default now(),
  applied_steps_count integer not null default 0
)`;

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export function readMigrations(folder = projectPath('prisma', 'migrations')): Migration[] {
  const names = readdirSync(folder).filter((name) => /^\d/.test(name));
  return names.sort().map((name) => {
    // Git on Windows may change the line ends, which must not change the checksum.
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

export async function appliedMigrations(client: pg.ClientBase) {
  if (!(await client.query(`select where to_regclass('_prisma_migrations') is not null`)).rowCount) return [];
  const { rows } = await client.query<Omit<Migration, 'sql'>>(`
    select migration_name as name, checksum from _prisma_migrations
    where finished_at is not null order by migration_name collate "C"`);
  return rows;
}

/** Call it within a transaction. */
export async function applyMigration(client: pg.ClientBase, { name, sql, checksum }: Migration) {
  await client.query(HISTORY);
  await client.query(sql);
  await client.query(
    `insert into _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     values ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}

/** Applies the migrations that the database lacks, each whole or not at all. Safe from many processes at once. */
export async function migrate(pool: pg.Pool, folder?: string): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('select pg_advisory_lock($1)', [LOCK]);
    const missing = new Map(readMigrations(folder).map((migration) => [migration.name, migration]));
    for (const { name, checksum } of await appliedMigrations(client)) {
      const own = missing.get(name) ?? refuse(startupMessages.newerDatabase({ name }));
      if (own.checksum !== checksum) refuse(startupMessages.changedMigration({ name }));
      missing.delete(name);
    }
    for (const migration of missing.values()) {
      await client.query('begin');
      await applyMigration(client, migration);
      await client.query('commit');
    }
  } finally {
    // Ending the connection drops the lock and rolls back a migration that failed.
    client.release(true);
  }
}
