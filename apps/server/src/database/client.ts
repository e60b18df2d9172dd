import { PrismaPg } from '@prisma/adapter-pg';
import { refuse } from '@sintez/core/derivation';
import pg from 'pg';
import type { Settings } from '../config.ts';
import { PrismaClient, type Prisma } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { startupMessages } from '../startup-messages.ts';
import { startEmbeddedPostgres } from './embedded-postgres.ts';
import { markInUse } from './in-use.ts';
import { migrate } from './migrate.ts';

export type Transaction = Prisma.TransactionClient;

/** For a connection and for a transaction. Prisma's few seconds would turn a busy minute into errors. */
const PATIENCE_MILLISECONDS = 45_000;

export interface Database {
  url: string;
  pool: pg.Pool;
  prisma: PrismaClient;
  close(): Promise<void>;
}

type Prepare = (client: pg.ClientBase) => Promise<unknown>;

function createPool(connectionString: string, log: Log, prepare?: Prepare): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    min: 1,
    max: 16,
    connectionTimeoutMillis: PATIENCE_MILLISECONDS,
    async onConnect(client) {
      // A connection that breaks, idle or lent, would end the process if nothing listened.
      client.on('error', () => {});
      await prepare?.(client);
    },
  });
  // graphile-worker looks for the same guard among the listeners of `connect`, and complains if there are none.
  pool.on('connect', () => {});
  return pool.on('error', (err) => log.warn({ err }, 'A database connection broke'));
}

/** Connects to `DATABASE_URL`, or else to the embedded Postgres. `prepare` runs on each new connection. */
export async function connect({ databaseUrl, dataFolder }: Settings, log: Log, prepare?: Prepare) {
  const { url, release } = databaseUrl ? { url: databaseUrl } : await startEmbeddedPostgres(dataFolder, log);
  const pool = createPool(url, log, prepare);
  const close = async () => {
    await pool.end();
    await release?.();
  };
  await pool.query('select 1').catch(async (error: NodeJS.ErrnoException) => {
    await close();
    if (!databaseUrl) throw error;
    refuse(startupMessages.cannotConnect({ reason: error.message || String(error.code) }));
  });
  return { url, pool, close };
}

/** Connects, and brings the tables up to date. */
export async function openDatabase(settings: Settings, log: Log): Promise<Database> {
  const { url, pool, close: disconnect } = await connect(settings, log, markInUse);
  const transactionOptions = { maxWait: PATIENCE_MILLISECONDS, timeout: PATIENCE_MILLISECONDS };
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions });
  const close = async () => {
    await prisma.$disconnect();
    await disconnect();
  };
  await migrate(pool).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { url, pool, prisma, close };
}
