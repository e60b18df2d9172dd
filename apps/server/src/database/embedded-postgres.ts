import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { freePort } from '../free-port.ts';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';
import { openCluster, type Cluster } from './postgres-cluster.ts';
import { prepareDataFolder } from './postgres-files.ts';

const START_ATTEMPTS = 20;

async function connect(url: string): Promise<pg.Client | undefined> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 }).on(
    'error',
    () => {},
  );
  return client.connect().then(
    () => client,
    () => undefined,
  );
}

/** Joins the Postgres that another process runs or a killed one left behind, or else starts it. */
async function joinOrStart(cluster: Cluster, urlAt: (port: number) => string) {
  let failure: unknown = new Error('The embedded Postgres runs but takes no connections.');
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    const port = cluster.lastPort();
    const client = port && (await connect(urlAt(port)));
    if (client) return { port, client };
    // This fails while a rival is starting it, or while the last owner is stopping it.
    await cluster.start(await freePort()).catch((error: unknown) => {
      failure = error;
      return sleep(500);
    });
  }
  throw failure;
}

/** Runs the server's own Postgres. Processes share it, and the last one to release it stops it. */
export async function startEmbeddedPostgres(dataFolder: string | undefined, log: Log) {
  const folder = prepareDataFolder(dataFolder);
  const cluster = await openCluster(folder);
  const name = `sintez-${randomUUID()}`;
  const urlAt = (port: number) => `${cluster.urlAt(port)}?application_name=${name}`;
  const joined = await joinOrStart(cluster, urlAt);
  const url = urlAt(joined.port);
  log.info({ folder }, 'The embedded Postgres is running');

  // This connection tells other processes that Postgres is in use, and tells us when it has died.
  let presence: pg.Client | undefined;
  const hold = (client: pg.Client | undefined) =>
    (presence = client?.once('end', () => (presence = undefined)));
  hold(joined.client);
  const stopWatching = repeat(
    1000,
    async () => {
      if (presence || hold(await connect(url))) return;
      log.warn('The embedded Postgres has stopped; starting it again');
      await cluster.start(joined.port);
    },
    (err) => log.error({ err }, 'The embedded Postgres did not start'),
  );

  async function release(): Promise<void> {
    await stopWatching();
    // It may have been started again since the last look.
    const client = presence ?? (await connect(url));
    if (!client) return;
    const others = await client.query(
      `select from pg_stat_activity where application_name like 'sintez-%' and application_name <> $1`,
      [name],
    );
    await client.end();
    if (others.rowCount === 0) await cluster.stop();
  }

  return { url, release };
}
