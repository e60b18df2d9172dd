import { EventEmitter } from 'node:events';
import { Logger, run, runMigrations, type TaskList, type WorkerEvents } from 'graphile-worker';
import type { Database, Transaction } from '../database/client.ts';
import { keepSession } from '../database/session.ts';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';

const SWEEP_MILLISECONDS = 2000;

/**
 * graphile-worker frees the jobs of a killed process after four hours. Here each runner holds an advisory lock
 * on its name, which Postgres drops with its connection, so a job whose runner's lock is free has been abandoned.
 */
const FREE_ABANDONED = `
  select graphile_worker.force_unlock_workers(array_agg(locked_by))
  from (select distinct locked_by from graphile_worker.jobs where locked_at < now() - interval '2 seconds') as runners
  where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))
  having count(*) > 0`;

const HELD = `
  select id::text from graphile_worker.jobs where locked_by = $1 and locked_at < now() - interval '5 seconds'`;

const loggerOf = (log: Log) =>
  new Logger(() => (level, message) => log[level === 'error' ? 'error' : 'debug'](message));

/** Queues a job with the row that it works on. One user's jobs run in turn, and their tenth gives way to everybody's first. */
export async function enqueue(tx: Transaction, task: string, id: string, userId: string): Promise<void> {
  await tx.$executeRaw`
    select graphile_worker.add_job(${task}::text, json_build_object('id', ${id}::text), queue_name => ${userId}::text,
      priority => (select least(count(*), 100)::int from "Job" where "requestedById" = ${userId} and status in ('QUEUED', 'RUNNING')))`;
}

/** Brings the queue's own tables up to date. Processes that start together take turns, or all but one would fail. */
export async function prepareQueue({ pool }: Pick<Database, 'pool'>, log: Log): Promise<void> {
  const turn = await pool.connect();
  try {
    await turn.query(`select pg_advisory_lock(hashtextextended('graphile_worker', 0))`);
    await runMigrations({ pgPool: pool, logger: loggerOf(log) });
  } finally {
    turn.release(true);
  }
}

async function startRunner({ url, pool }: Database, log: Log, concurrency: number, taskList: TaskList) {
  const events = new EventEmitter() as WorkerEvents;
  let name = '';
  let ended = false;
  const active = new Set<string>();
  events.on('pool:create', ({ workerPool }) => (name = workerPool.id));
  events.on('pool:gracefulShutdown', () => (ended = true));
  events.on('job:start', ({ job }) => active.add(job.id));
  events.on('job:complete', ({ job }) => active.delete(job.id));
  const runner = await run({
    pgPool: pool,
    taskList,
    concurrency,
    events,
    parsedCronItems: [],
    noHandleSignals: true,
    gracefulShutdownAbortTimeout: 0,
    logger: loggerOf(log),
  });
  const finished = runner.promise
    .catch((err: unknown) => log.error({ err }, 'The job runner stopped'))
    .finally(() => (ended = true));
  const halt = async () => {
    // It refuses if it has stopped by itself.
    await runner.stop().catch(() => {});
    await finished;
  };
  const unlock = await keepSession(url, log, (client) =>
    client.query('select pg_advisory_lock(hashtextextended($1, 0))', [name]),
  ).catch(async (error: unknown) => {
    await halt();
    throw error;
  });

  let idle: string[] = [];
  return {
    /** It gives up if Postgres is away when a job ends, and never runs a job that it took as a connection broke. */
    async isBroken(): Promise<boolean> {
      if (ended) return true;
      const before = idle;
      const { rows } = await pool.query<{ id: string }>(HELD, [name]);
      idle = rows.map(({ id }) => id).filter((id) => !active.has(id));
      return idle.some((id) => before.includes(id));
    },
    async stop(): Promise<void> {
      await halt();
      await unlock();
    },
  };
}

/** Runs queued jobs until the returned function is called. A job may run again after a crash. */
export async function runQueue(database: Database, log: Log, concurrency: number, taskList: TaskList) {
  const start = () => startRunner(database, log, concurrency, taskList);
  let runner: Awaited<ReturnType<typeof start>> | undefined = await start();

  async function sweep(): Promise<void> {
    if (await runner?.isBroken()) {
      log.warn('Starting the job runner again');
      await runner?.stop();
      runner = undefined;
    }
    await database.pool.query(FREE_ABANDONED);
    runner ??= await start();
  }
  const stopSweeping = repeat(SWEEP_MILLISECONDS, sweep, (err) =>
    log.warn({ err }, 'The queue was not looked after'),
  );

  return async (): Promise<void> => {
    await stopSweeping();
    await runner?.stop();
  };
}
