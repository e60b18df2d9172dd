import { EventEmitter } from 'node:events';
import { Logger, run, type TaskList, type WorkerEvents } from 'graphile-worker';
import type { Database, Transaction } from '../database/client.ts';
import { keepSession } from '../database/session.ts';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';

/**
 * graphile-worker frees the jobs of a killed process after four hours. Here each runner holds an advisory lock
 * on its name, which Postgres drops with its connection, so a job whose runner's lock is free has been abandoned.
 */
const FREE_ABANDONED = `
  select graphile_worker.force_unlock_workers(array_agg(locked_by))
  from (select distinct locked_by from graphile_worker.jobs where locked_at < now() - interval '2 seconds') as runners
  where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))
  having count(*) > 0`;

/** Queues a job with the row that it works on. One user's jobs run in turn, so they cannot hold up a class. */
export async function enqueue(tx: Transaction, task: string, id: string, userId: string): Promise<void> {
  await tx.$executeRaw`
    select graphile_worker.add_job(${task}::text, json_build_object('id', ${id}::text), queue_name => ${userId}::text)`;
}

/** Runs queued jobs until the returned function is called. A job may run again after a crash. */
export async function runQueue({ url, pool }: Database, log: Log, concurrency: number, taskList: TaskList) {
  const events = new EventEmitter() as WorkerEvents;
  let name = '';
  events.on('pool:create', ({ workerPool }) => (name = workerPool.id));
  const runner = await run({
    pgPool: pool,
    taskList,
    concurrency,
    events,
    parsedCronItems: [],
    noHandleSignals: true,
    gracefulShutdownAbortTimeout: 0,
    logger: new Logger(() => (level, message) => log[level === 'error' ? 'error' : 'debug'](message)),
  });
  runner.promise.catch((err: unknown) => log.error({ err }, 'The job runner stopped'));
  const unlock = await keepSession(url, log, (client) =>
    client.query('select pg_advisory_lock(hashtextextended($1, 0))', [name]),
  );
  const stopSweeping = repeat(
    3000,
    () => pool.query(FREE_ABANDONED),
    (err) => log.warn({ err }, 'Abandoned jobs could not be freed'),
  );

  return async (): Promise<void> => {
    await stopSweeping();
    await runner.stop();
    await unlock();
  };
}
