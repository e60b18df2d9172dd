import { once } from 'node:events';
import { createServer } from 'node:http';
import { refuse } from '@sintez/core/derivation';
import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { Settings } from '../config.ts';
import type { Database } from '../database/client.ts';
import { JobStatus } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { startupMessages } from '../startup-messages.ts';
import type { Metrics } from './metrics.ts';

/** A scrape must not wait long for the database: that is when its figures matter most. */
const DATABASE_MILLISECONDS = 2000;

// Its observers cannot be stopped, so the servers of one process share them.
let ofProcess: Registry | undefined;

function processRegistry(): Registry {
  if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) });
  return ofProcess;
}

async function databaseRegistry({ pool }: Database, log: Log): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]) =>
    new Gauge({ name, help, labelNames, registers: [registry] });

  const connections = gauge('sintez_database_connections', 'Connections of the pool.', 'state');
  connections.set({ state: 'idle' }, pool.idleCount);
  connections.set({ state: 'busy' }, pool.totalCount - pool.idleCount);
  gauge('sintez_database_waiting', 'Queries that wait for a connection.').set(pool.waitingCount);

  const counting = pool.query<{ status: JobStatus; count: number; oldest: Date }>(
    `select status, count(*)::int, min("createdAt") at time zone 'UTC' as oldest from "Job" group by status`,
  );
  const rows = await Promise.race([
    counting.then(({ rows }) => rows).catch((err: unknown) => log.debug({ err }, 'Jobs were not counted')),
    once(AbortSignal.timeout(DATABASE_MILLISECONDS), 'abort').then(() => {}),
  ]);
  gauge('sintez_database_up', 'Whether the database answered this scrape.').set(rows ? 1 : 0);
  if (!rows) return registry;

  const of = (status: JobStatus) => rows.find((row) => row.status === status);
  const jobs = gauge('sintez_jobs', 'Jobs of all processes.', 'status');
  for (const status of Object.values(JobStatus))
    jobs.set({ status: status.toLowerCase() }, of(status)?.count ?? 0);
  const since = of('QUEUED')?.oldest.getTime() ?? Infinity;
  gauge('sintez_oldest_queued_job_seconds', 'Age of the oldest queued job.').set(
    Math.max(0, Date.now() - since) / 1000,
  );
  return registry;
}

/** Serves `/metrics` on a port of its own, if the settings give one. Returns the function that stops it. */
export async function serveMetrics(
  { metricsHost: host, metricsPort: port }: Settings,
  metrics: Metrics,
  database: Database,
  log: Log,
): Promise<() => void> {
  if (!port) return () => {};
  const registries = [processRegistry(), metrics.registry];
  const server = createServer(async (request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return response.writeHead(404).end();
    try {
      const all = Registry.merge([...registries, await databaseRegistry(database, log)]);
      const text = await all.metrics();
      response.writeHead(200, { 'content-type': all.contentType }).end(text);
    } catch (err) {
      log.error({ err }, 'Metrics were not collected');
      response.writeHead(500).end();
    }
  });
  await once(server.listen(port, host), 'listening').catch(({ code = '' }: NodeJS.ErrnoException) =>
    refuse(startupMessages.cannotServeMetrics({ address: `${host}:${port}`, code })),
  );
  return () => server.close().closeAllConnections();
}
