import { refuse } from '@sintez/core/derivation';
import type pg from 'pg';
import { appliedMigrations, type Migration } from '../database/migrate.ts';
import { backupMessages as messages } from './messages.ts';
import { namesOf, notOfExtension, OWN_SCHEMA, quoted, tablesOf } from './tables.ts';

/** A server fills these though nobody has signed up. */
const BOOKKEEPING = ['Setting', 'RateLimit'];

/** Refuses a database whose content a restore may not erase. */
export async function requireErasable(client: pg.ClientBase, first: Migration, replace: boolean) {
  const tables = await tablesOf(client);
  if (tables.length && (await appliedMigrations(client))[0]?.name !== first.name)
    refuse(messages.foreignDatabase());
  if (replace) return;
  for (const { name } of tables)
    if (!BOOKKEEPING.includes(name) && (await client.query(`select from ${quoted(name)} limit 1`)).rowCount)
      refuse(messages.holdsData());
}

/** Drops what the migrations of any release, older or newer, have made. The schema itself may not be ours to drop. */
export async function erase(client: pg.ClientBase): Promise<void> {
  const tables = [...(await tablesOf(client)), { name: '_prisma_migrations' }];
  await client.query(`drop table if exists ${namesOf(tables)} cascade`);
  const { rows: enums } = await client.query<{ name: string }>(`
    select typname as name from pg_type
    where typnamespace = ${OWN_SCHEMA} and typtype = 'e' and ${notOfExtension('pg_type.oid')}`);
  if (enums.length) await client.query(`drop type ${namesOf(enums)} cascade`);
}
