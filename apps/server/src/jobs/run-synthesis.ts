import type { Circuit } from '@sintez/core/circuit';
import { InputError, type Message } from '@sintez/core/derivation';
import type { Events } from '../database/events.ts';
import type { Prisma, PrismaClient } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { repeat } from '../repeat.ts';
import { jobMessages } from './messages.ts';
import type { SynthesisInput, SynthesisProgress } from './synthesize-task.ts';
import type { Compute } from './thread-pool.ts';

const PROGRESS_MILLISECONDS = 250;

/** A job that has been cut short this often may be what brings its process down. */
const MAX_ATTEMPTS = 5;

export const UNFINISHED: Prisma.EnumSynthesisStatusFilter<'Synthesis'> = { in: ['QUEUED', 'RUNNING'] };

export interface Runner {
  prisma: PrismaClient;
  events: Events;
  log: Log;
  compute: Compute;
}

/** Prisma's JSON type does not take interfaces or read-only arrays. */
export const asJson = (value: object) => value as Prisma.InputJsonObject;

/** Changes a synthesis unless it has ended, so that it ends once whoever races. Says whether it did. */
export async function updateUnfinished(
  { prisma, events }: Runner,
  id: string,
  data: Prisma.SynthesisUpdateManyMutationInput,
): Promise<boolean> {
  const [changed] = await prisma.synthesis.updateManyAndReturn({
    where: { id, status: UNFINISHED },
    data,
    select: { documentId: true },
  });
  if (!changed) return false;
  await Promise.all([
    events.publish('synthesis', id),
    events.publish('document-syntheses', changed.documentId),
  ]);
  return true;
}

/** The columns of an earlier result for the same design, options and core, if there is one. */
export async function knownResult(prisma: PrismaClient, hash: string) {
  const known = await prisma.synthesis.findFirst({
    where: { hash, status: 'DONE' },
    select: { circuit: true, proven: true },
  });
  return known && done(known as unknown as { circuit: Circuit; proven: boolean });
}

const done = ({ circuit, proven }: { circuit: Circuit; proven: boolean }) =>
  ({ status: 'DONE', progress: 1, circuit: asJson(circuit), proven, finishedAt: new Date() }) as const;

const failed = (error: Message) =>
  ({ status: 'FAILED', error: asJson(error), finishedAt: new Date() }) as const;

/** Searches in a thread, and writes the progress to the row. The search stops once the row has ended or gone. */
async function search(runner: Runner, id: string, input: SynthesisInput, shutdown: AbortSignal) {
  const { prisma, log, compute } = runner;
  const ended = new AbortController();
  const end = () => ended.abort();
  let latest: SynthesisProgress | undefined;

  async function writeProgress(): Promise<void> {
    const progress = latest;
    latest = undefined;
    const wanted = progress
      ? await updateUnfinished(runner, id, { progress: progress.fraction, circuit: asJson(progress.best) })
      : await prisma.synthesis.count({ where: { id, status: 'RUNNING' } });
    if (!wanted || shutdown.aborted) end();
  }

  const stopWriting = repeat(PROGRESS_MILLISECONDS, writeProgress, (err) =>
    log.warn({ err }, 'Progress was not stored'),
  );
  try {
    return done(
      await compute('synthesize', input, { signal: ended.signal, onProgress: (next) => (latest = next) }),
    );
  } catch (err) {
    if (ended.signal.aborted) return undefined;
    if (err instanceof InputError) return failed(err.diagnostics[0].message);
    log.error({ err, synthesisId: id }, 'A synthesis failed');
    return failed(jobMessages.failed());
  } finally {
    await stopWriting();
  }
}

/** One attempt at a queued synthesis. It throws only when the queue should try again. */
export async function runSynthesis(
  runner: Runner,
  id: string,
  attempt: number,
  shutdown: AbortSignal,
): Promise<void> {
  if (!(await updateUnfinished(runner, id, { status: 'RUNNING' }))) return;
  const { hash, spec, target, effort } = await runner.prisma.synthesis.findUniqueOrThrow({ where: { id } });
  const input = { spec, target, effort } as unknown as SynthesisInput;
  const outcome =
    (await knownResult(runner.prisma, hash)) ??
    (attempt > MAX_ATTEMPTS ? failed(jobMessages.failed()) : await search(runner, id, input, shutdown));

  if (outcome) await updateUnfinished(runner, id, outcome);
  else if (await updateUnfinished(runner, id, { status: 'QUEUED' }))
    throw new Error('The server is stopping');
}
