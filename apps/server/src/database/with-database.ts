import type pg from 'pg';
import { readSettings, type Settings } from '../config.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { openLog } from '../log.ts';
import { connect, openDatabase } from './client.ts';

/** A command prints its result, and of the log only what is wrong. */
function environment() {
  const settings = readSettings(process.env);
  return [settings, openLog({ ...settings, logLevel: 'warn' })] as const;
}

/** Lends an administrator's command the database that the environment names. */
export async function withDatabase<Result>(
  command: (prisma: PrismaClient, settings: Settings) => Promise<Result>,
): Promise<Result> {
  const [settings, log] = environment();
  const { prisma, close } = await openDatabase(settings, log);
  return command(prisma, settings).finally(close);
}

/** The same database as it is: not migrated, and not marked as in use. */
export async function withPool<Result>(command: (pool: pg.Pool) => Promise<Result>): Promise<Result> {
  const { pool, close } = await connect(...environment());
  return command(pool).finally(close);
}
