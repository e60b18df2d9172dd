import pg from 'pg';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';

/**
 * Keeps a connection of its own, for what lasts as long as a session: `LISTEN` and advisory locks.
 * `prepare` runs on the first connection and on each that replaces a broken one. Returns the function that closes it.
 */
export async function keepSession(url: string, log: Log, prepare: (client: pg.Client) => Promise<unknown>) {
  let current: pg.Client | undefined;

  async function connect(): Promise<void> {
    if (current) return;
    const client = new pg.Client({ connectionString: url, keepAlive: true, connectionTimeoutMillis: 5000 });
    client.on('error', (err) => log.warn({ err }, 'A database session broke'));
    await client.connect();
    current = client.once('end', () => (current = undefined));
    await prepare(client).catch(async (error: unknown) => {
      await client.end();
      throw error;
    });
  }

  await connect();
  const stopConnecting = repeat(500, connect, (err) => log.debug({ err }, 'The database is still away'));
  return async (): Promise<void> => {
    await stopConnecting();
    await current?.end();
  };
}
