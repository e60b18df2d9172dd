import { createHash } from 'node:crypto';
import { refuse } from '@sintez/core/derivation';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import manifest from '../../package.json' with { type: 'json' };
import { appliedMigrations } from '../database/migrate.ts';
import { FORMAT, lineOf, VERSION, type Header } from './format.ts';
import { backupMessages as messages } from './messages.ts';
import { namesOf, quoted, SESSION_SETTINGS, tablesOf, withColumns } from './tables.ts';
import { writeWhole } from './write-file.ts';

async function openSnapshot(client: pg.ClientBase): Promise<Header> {
  if (!(await appliedMigrations(client)).length) refuse(messages.nothingToSave());
  await client.query(SESSION_SETTINGS);
  // The lock holds up migrations alone. It comes before the first reading, which fixes the snapshot.
  const names = namesOf(await tablesOf(client));
  await client.query(`begin isolation level repeatable read, read only; lock ${names} in access share mode`);

  const createdAt = new Date().toISOString();
  const migrations = await appliedMigrations(client);
  const tables: Header['tables'] = [];
  for (const table of await tablesOf(client)) {
    const { rows } = await client.query<{ count: string }>(`select count(*) from ${quoted(table.name)}`);
    tables.push({ ...table, rows: Number(rows[0]!.count) });
  }
  const { rows: sequences } = await client.query<Header['sequences'][number]>(`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = current_schema() and last_value is not null order by name`);
  const release = manifest.version;
  return { format: FORMAT, version: VERSION, release, createdAt, migrations, tables, sequences };
}

async function* contentOf(client: pg.ClientBase, header: Header): AsyncGenerator<Buffer> {
  const first = lineOf(header);
  const hash = createHash('sha256').update(first);
  yield first;
  for (const table of header.tables) {
    const rows: AsyncIterable<Buffer> = client.query(copyStreams.to(`copy ${withColumns(table)} to stdout`));
    for await (const chunk of rows) {
      hash.update(chunk);
      yield chunk;
    }
  }
  yield lineOf({ sha256: hash.digest('hex') });
}

/** Writes the database as it is at one moment, while others go on using it. */
export async function backUp(pool: pg.Pool, file: string, signal?: AbortSignal): Promise<Header> {
  const client = await pool.connect();
  try {
    const header = await openSnapshot(client);
    await writeWhole(file, contentOf(client, header), signal);
    return header;
  } finally {
    client.release(true);
  }
}
