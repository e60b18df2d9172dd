import { PrismaPg } from '@prisma/adapter-pg';
import { refuse } from '@sintez/core/derivation';
import pg from 'pg';
import type { Settings } from '../config.ts';
import { PrismaClient, type Prisma } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { startupMessages } from '../startup-messages.ts';
import { startEmbeddedPostgres } from './embedded-postgres.ts';
import { migrate } from './migrate.ts';

export type Transaction = Prisma.TransactionClient;

export interface Database {
  url: string;
  pool: pg.Pool;
  prisma: PrismaClient;
  close(): Promise<void>;
}

function createPool(url: string, log: Log): pg.Pool {
  const pool = new pg.Pool({ connectionString: url, max: 16, connectionTimeoutMillis: 10_000 });
  // A connection that breaks, idle or lent, would end the process if nothing listened.
  pool.on('error', (err) => log.warn({ err }, 'A database connection broke'));
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

/** Connects to `DATABASE_URL`, or else to the embedded Postgres, and brings the tables up to date. */
export async function openDatabase({ databaseUrl, dataFolder }: Settings, log: Log): Promise<Database> {
  const { url, release } = databaseUrl ? { url: databaseUrl } : await startEmbeddedPostgres(dataFolder, log);
  const pool = createPool(url, log);
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  const close = async () => {
    await prisma.$disconnect();
    await pool.end();
    await release?.();
  };
  try {
    await pool.query('select 1').catch((error: NodeJS.ErrnoException) => {
      if (!databaseUrl) throw error;
      refuse(startupMessages.cannotConnect({ reason: error.message || String(error.code) }));
    });
    await migrate(pool);
  } catch (error) {
    await close();
    throw error;
  }
  return { url, pool, prisma, close };
}
