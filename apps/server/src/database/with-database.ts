import { readSettings } from '../config.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { createLog } from '../log.ts';
import { openDatabase } from './client.ts';

/** Lends an administrator's command the database that the environment names. */
export async function withDatabase<Result>(
  command: (prisma: PrismaClient) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(readSettings(process.env), createLog('error'));
  try {
    return await command(database.prisma);
  } finally {
    await database.close();
  }
}
