import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';

// An advisory lock, which Postgres drops with the connection of a process that has died.
const LOCK = 72707370;

/** Waits while a restore is under way, and prevents one for as long as the connection lasts. */
export const markInUse = (client: pg.ClientBase) => client.query(`select pg_advisory_lock_shared(${LOCK})`);

/** Says whether the connection now has the database to itself. */
export async function takeSoleUse(client: pg.ClientBase): Promise<boolean> {
  // The connections of a server that has just stopped take a moment to end.
  for (let attempt = 0; attempt < 15; attempt++) {
    const { rows } = await client.query<{ taken: boolean }>(`select pg_try_advisory_lock(${LOCK}) as taken`);
    if (rows[0]!.taken) return true;
    await sleep(100);
  }
  return false;
}
