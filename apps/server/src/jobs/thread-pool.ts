import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { InputError, refuse } from '@sintez/core/derivation';
import { Piscina } from 'piscina';
import { Refusal } from '../graphql/errors.ts';
import type { Log } from '../log.ts';
import { jobMessages } from './messages.ts';
import type { tasks } from './tasks.ts';
import { createTurns } from './turns.ts';
import type { Notice, Order, Outcome } from './worker.ts';

type Tasks = typeof tasks;
type Arguments<Name extends keyof Tasks> = Parameters<Tasks[Name]>;

/** Runs a task off the event loop. Bad input, and work past the limits, reject with an `InputError`. */
export type Compute = <Name extends keyof Tasks>(
  name: Name,
  input: Arguments<Name>[0],
  options?: {
    signal?: AbortSignal;
    onProgress?: Arguments<Name>[1];
    /** Whose turn it takes. */
    owner?: string;
  },
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

export interface Limits {
  threads: number;
  /** For one task, not counting its wait for a thread. */
  seconds: number;
  /** For the JavaScript heap of one thread, and again for its typed arrays. */
  megabytes: number;
  /** How far the threads yield to the event loop, which relays edits. */
  niceness?: number;
}

/** Tasks of one owner. */
export const MAX_WAITING = 200;

/** Work that a request waits for. It has its own threads, so that it never queues behind a job. */
export const COMPUTE_LIMITS: Limits = { threads: 3, seconds: 20, megabytes: 512, niceness: 3 };

export const JOB_LIMITS: Limits = {
  // One user's jobs run in turn, so a second thread is always there for the others.
  threads: Math.min(8, Math.max(2, availableParallelism() - 1)),
  seconds: 300,
  megabytes: 1024,
  niceness: 7,
};

// The bundler puts worker.js beside every chunk.
const WORKER = new URL(
  import.meta.url.endsWith('.ts') ? 'worker-from-source.js' : 'worker.js',
  import.meta.url,
);

/** Not an `InputError`, which would fail a job for good, nor a fault to be logged. */
const stopping = () => new Refusal('INTERNAL_SERVER_ERROR', jobMessages.stopping());

export function createThreadPool(limits: Limits, log: Log, worker = WORKER.href) {
  const { threads, seconds, megabytes, niceness = 0 } = limits;
  let stopped = false;
  const pool = new Piscina<Order, Outcome>({
    filename: worker,
    // An idle server keeps no threads.
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: 60_000,
    resourceLimits: { maxOldGenerationSizeMb: megabytes },
    // Only Linux gives each thread a priority of its own.
    niceIncrement: process.platform === 'linux' ? niceness : 0,
  });
  pool.on('error', (err) => stopped || log.error({ err }, 'A worker thread failed'));

  async function run(
    name: keyof Tasks,
    input: unknown,
    options: Parameters<Compute>[2] = {},
  ): Promise<unknown> {
    if (stopped) throw stopping();
    options.signal?.throwIfAborted();
    const { port1: notices, port2: port } = new MessageChannel();
    const deadline = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const onNotice = (notice: Notice) => {
      if (notice.kind === 'started') timer = setTimeout(() => deadline.abort(), seconds * 1000);
      else options.onProgress?.(notice.progress as never);
    };
    notices.on('message', onNotice);
    try {
      // Aborting ends the thread, which is the only way to stop synchronous work.
      const signal = AbortSignal.any(options.signal ? [deadline.signal, options.signal] : [deadline.signal]);
      const outcome = await pool.run({ name, input, port }, { signal, transferList: [port] });
      if ('diagnostics' in outcome) throw new InputError(...outcome.diagnostics);
      return outcome.output;
    } catch (error) {
      if (stopped) throw stopping();
      if (deadline.signal.aborted) refuse(jobMessages.outOfTime({ seconds }));
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      refuse(jobMessages.outOfMemory({ megabytes }));
    } finally {
      notices.off('message', onNotice).close();
      clearTimeout(timer);
    }
  }

  // Tasks wait here: with no minimum of threads, piscina forgets its own queue when an abort ends the last one.
  const inTurn = createTurns(threads, MAX_WAITING);
  const runInTurn = (...order: Parameters<typeof run>) => inTurn(order[2]?.owner, () => run(...order));
  function stop(): Promise<void> {
    stopped = true;
    return pool.destroy();
  }

  return { run: runInTurn as Compute, stop };
}
