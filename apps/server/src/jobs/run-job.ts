import { InputError, refuse } from '@sintez/core/derivation';
import type { Job } from '../generated/prisma/client.ts';
import type { Metrics } from '../metrics/metrics.ts';
import { repeat } from '../repeat.ts';
import type { Services } from '../services.ts';
import { keepFile } from './files.ts';
import { jobMessages } from './messages.ts';
import { enqueue } from './queue.ts';
import { announce, done, failed, knownResult, updateUnfinished } from './rows.ts';
import { asJson, columnsOf, type JobOutput, type JobProgress, type Work } from './work.ts';

const PROGRESS_MILLISECONDS = 250;

/** A job that has been cut short this often may be what brings its process down. */
const MAX_ATTEMPTS = 5;

/** The part of a job's progress that goes to the work that it needs. */
const NEEDED_SHARE = 0.8;

export type Runner = Pick<Services, 'prisma' | 'events' | 'log' | 'compute'> & { metrics: Metrics };

interface Watcher {
  signal: AbortSignal;
  onProgress(progress: JobProgress): void;
}

async function perform(
  runner: Runner,
  job: Job,
  { kind, input }: Work,
  watcher: Watcher,
): Promise<JobOutput> {
  const needed = input.needs && (await resultOf(runner, job, input.needs, watcher));
  if (needed) watcher.onProgress({ fraction: NEEDED_SHARE });
  return runner.compute(kind, { ...input, needed } as never, watcher).catch((err: unknown) => {
    if (err instanceof InputError || watcher.signal.aborted) throw err;
    runner.log.error({ err, jobId: job.id, kind }, 'A job failed');
    refuse(jobMessages.failed());
  });
}

/** Needed work becomes a finished job of the same document, so that it is done only once. */
async function resultOf(runner: Runner, job: Job, work: Work, { signal, onProgress }: Watcher) {
  const columns = columnsOf(work);
  const known = await knownResult(runner.prisma, columns.hash);
  if (known) return known;
  const { result } = await perform(runner, job, work, {
    signal,
    onProgress: ({ fraction }) => onProgress({ fraction: fraction * NEEDED_SHARE }),
  });
  const { documentId, submittedDocumentId, requestedById, createdAt } = job;
  const data = { documentId, submittedDocumentId, requestedById, createdAt, ...columns, ...done(result) };
  await announce(runner, await runner.prisma.job.create({ data }));
  return result;
}

/** Works in a thread, and writes the progress to the row. The work stops once the row has ended or gone. */
async function outcomeOf(runner: Runner, job: Job, shutdown: AbortSignal) {
  const { prisma, log } = runner;
  const { id } = job;
  const ended = new AbortController();
  let latest: JobProgress | undefined;

  async function writeProgress(): Promise<void> {
    const next = latest;
    latest = undefined;
    const wanted = next
      ? await updateUnfinished(runner, id, {
          progress: next.fraction,
          result: next.result && asJson(next.result),
        })
      : await prisma.job.count({ where: { id, status: 'RUNNING' } });
    if (!wanted || shutdown.aborted) ended.abort();
  }

  const stopWriting = repeat(PROGRESS_MILLISECONDS, writeProgress, (err) =>
    log.warn({ err }, 'Progress was not stored'),
  );
  try {
    const watcher: Watcher = { signal: ended.signal, onProgress: (next) => (latest = next) };
    const { result, file } = await perform(runner, job, job as unknown as Work, watcher);
    if (file) await keepFile(prisma, id, file);
    return done(result);
  } catch (err) {
    if (ended.signal.aborted) return undefined;
    if (err instanceof InputError) return failed(err.diagnostics[0].message);
    // The database failed, and not the work.
    throw err;
  } finally {
    await stopWriting();
  }
}

/** One attempt at a queued job. It throws only when the queue should try again. */
export async function runJob(
  runner: Runner,
  id: string,
  attempt: number,
  shutdown: AbortSignal,
): Promise<void> {
  if (!(await updateUnfinished(runner, id, { status: 'RUNNING' }))) return;
  const job = await runner.prisma.job.findUniqueOrThrow({ where: { id } });
  if (attempt === 1) runner.metrics.jobStarted((Date.now() - job.createdAt.getTime()) / 1000);
  const known = await knownResult(runner.prisma, job.hash);
  const outcome = known
    ? done(known)
    : attempt > MAX_ATTEMPTS
      ? failed(jobMessages.failed())
      : await outcomeOf(runner, job, shutdown);

  if (outcome) await updateUnfinished(runner, id, outcome);
  // The process is stopping. A new place in the queue does not count as a failed attempt.
  else if (await updateUnfinished(runner, id, { status: 'QUEUED' }))
    await enqueue(runner.prisma, 'job', id, job.requestedById);
}
