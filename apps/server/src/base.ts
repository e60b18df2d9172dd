import type { Settings } from './config.ts';
import { openDatabase, type Database } from './database/client.ts';
import { startEvents, type Events } from './database/events.ts';
import { openLog, type Log } from './log.ts';
import { createMetrics, type Metrics } from './metrics/metrics.ts';
import { serveMetrics } from './metrics/serve-metrics.ts';

/** What a server and a worker both stand on. */
export interface Base {
  log: Log;
  metrics: Metrics;
  database: Database;
  events: Events;
}

/** Takes what stops a part that has just started. */
export type OnStop = (...cleanups: (() => unknown)[]) => void;

/** Parts stop in the reverse order of their start, whether the process is stopping or failed to start. */
export async function startParts<Started>(
  settings: Settings,
  start: (log: Log, onStop: OnStop) => Promise<Started>,
): Promise<Started & { log: Log; stop(): Promise<void> }> {
  const log = openLog(settings);
  const cleanups: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const cleanup of cleanups.splice(0).reverse()) {
      try {
        await cleanup();
      } catch (err) {
        log.error({ err }, 'A part of the server did not stop cleanly');
      }
    }
  }
  try {
    return { ...(await start(log, (...more) => cleanups.push(...more))), log, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function startBase(settings: Settings, log: Log, onStop: OnStop): Promise<Base> {
  const metrics = createMetrics();
  const database = await openDatabase(settings, log);
  onStop(database.close);
  onStop(await serveMetrics(settings, metrics, database, log));
  const events = await startEvents(database, log);
  onStop(events.stop);
  return { log, metrics, database, events };
}
