import { pipeline } from 'node:stream/promises';
import { refuse } from '@sintez/core/derivation';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { takeSoleUse } from '../database/in-use.ts';
import { applyMigration, readMigrations, type Migration } from '../database/migrate.ts';
import { prepareQueue } from '../jobs/queue.ts';
import { createLog } from '../log.ts';
import { erase, requireErasable } from './clear.ts';
import { rowsIn, type Header } from './format.ts';
import { backupMessages as messages } from './messages.ts';
import { checkBackup, readBackup, skip, type Rows } from './read-file.ts';
import { requeue } from './requeue.ts';
import { namesOf, OWN_SCHEMA, quoted, SESSION_SETTINGS, tablesOf, withColumns } from './tables.ts';

function requireKnown({ migrations, release }: Header, known: Migration[]): void {
  for (const [at, { name, checksum }] of migrations.entries()) {
    const own = known[at] ?? refuse(messages.newer({ release }));
    if (own.name !== name || own.checksum !== checksum) refuse(messages.otherMigration({ name }));
  }
}

/** Tables are then filled in any order, and each key is checked once, as it is put back. Needs no superuser. */
async function withoutForeignKeys(client: pg.ClientBase, fill: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
           format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and connamespace = ${OWN_SCHEMA}`);
  await client.query(rows.map(({ drop }) => drop).join(';'));
  await fill();
  await client.query(rows.map(({ add }) => add).join(';'));
}

async function load(client: pg.ClientBase, { tables, sequences }: Header, rows: Rows) {
  const made = await tablesOf(client);
  const own = tables.filter((table) => made.some(({ name }) => name === table.name));
  await withoutForeignKeys(client, async () => {
    // A migration may have put rows in, which the backup holds too.
    await client.query(made.map(({ name }) => `delete from ${quoted(name)}`).join(';'));
    for (const table of tables) {
      if (!own.includes(table)) await skip(rows(table.rows));
      else
        await pipeline(
          rows(table.rows),
          client.query(copyStreams.from(`copy ${withColumns(table)} from stdin`)),
        );
    }
  });
  for (const { name, value } of sequences)
    await client.query('select setval(to_regclass($1), $2)', [quoted(name), value]);
  await client.query(`analyze ${namesOf(made)}`);
  return {
    rows: rowsIn(own),
    skipped: tables.filter((table) => !own.includes(table)).map(({ name }) => name),
  };
}

/**
 * In one transaction: builds the tables as the backup's release had them, fills them, and applies the later
 * migrations. The pool must be one that does not mark the database as in use.
 */
export async function restore(
  pool: pg.Pool,
  file: string,
  { replace = false, migrations = readMigrations() } = {},
) {
  requireKnown(await checkBackup(file), migrations);
  const client = await pool.connect();
  try {
    await client.query(SESSION_SETTINGS);
    if (!(await takeSoleUse(client))) refuse(messages.inUse());
    await requireErasable(client, migrations[0]!, replace);
    await prepareQueue({ pool }, createLog('error'));

    await client.query('begin');
    const outcome = await readBackup(file, async (header, rows) => {
      await erase(client);
      const count = header.migrations.length;
      for (const migration of migrations.slice(0, count)) await applyMigration(client, migration);
      const loaded = await load(client, header, rows);
      for (const migration of migrations.slice(count)) await applyMigration(client, migration);
      return { ...loaded, createdAt: header.createdAt, jobs: await requeue(client) };
    });
    await client.query('commit');
    return outcome;
  } finally {
    // Ending the connection drops the lock, and rolls back a restore that failed.
    client.release(true);
  }
}
