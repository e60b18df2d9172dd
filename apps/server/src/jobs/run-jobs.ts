import type { Base, OnStop } from '../base.ts';
import { prepareQueue, runQueue } from './queue.ts';
import { runJob, type Runner } from './run-job.ts';
import { createThreadPool, JOB_LIMITS } from './thread-pool.ts';

/** Runs queued jobs in this process, so many at once. With none, it only makes sure that they can be queued. */
export async function runJobs(base: Base, atOnce: number | undefined, onStop: OnStop, worker?: string) {
  const { database, events, log, metrics } = base;
  await prepareQueue(database, log);
  const threads = atOnce ?? JOB_LIMITS.threads;
  if (!threads) return;
  const pool = createThreadPool({ ...JOB_LIMITS, threads }, log, worker);
  onStop(pool.stop);
  const runner: Runner = { prisma: database.prisma, events, log, metrics, compute: pool.run };
  onStop(
    await runQueue(database, log, threads, {
      job: (payload, { job, abortSignal }) =>
        runJob(runner, (payload as { id: string }).id, job.attempts, abortSignal),
    }),
  );
}
