import type { Transaction } from '../database/client.ts';
import type { Job, Prisma } from '../generated/prisma/client.ts';
import { enqueue } from './queue.ts';
import { announce, cancelled, done, knownResult, UNFINISHED, updateUnfinished, type Store } from './rows.ts';
import { columnsOf, type Work } from './work.ts';

export type JobOwner = { requestedById: string } & ({ documentId: string } | { submittedDocumentId: string });

export type Outcome = Pick<Prisma.JobCreateInput, 'status' | 'progress' | 'result' | 'finishedAt'>;

/** Long work of any kind. Each change of a job is written to its row, and then announced. */
export interface Jobs {
  /** Queues work. If its result is known it is done at once; teammates who ask for the same work share it. */
  start(owner: JobOwner, work: Work): Promise<Job>;
  /** Ends a job that has not ended, in whichever process it runs. It keeps its best result so far. */
  cancel(id: string): Promise<void>;
}

/** Makes a job within a larger change. It is queued unless its outcome is given or known. */
export async function addJob(tx: Transaction, owner: JobOwner, work: Work, outcome?: Outcome): Promise<Job> {
  const columns = columnsOf(work);
  const known = outcome ? undefined : await knownResult(tx, columns.hash);
  const job = await tx.job.create({ data: { ...owner, ...columns, ...(known ? done(known) : outcome) } });
  if (!job.finishedAt) await enqueue(tx, 'job', job.id, owner.requestedById);
  return job;
}

export function createJobs(store: Store): Jobs {
  const { prisma } = store;
  return {
    async start(owner, work) {
      const { hash } = columnsOf(work);
      const job = await prisma.$transaction(async (tx) => {
        await tx.$executeRaw`select pg_advisory_xact_lock(hashtextextended(${hash}, 0))`;
        const where = { ...owner, requestedById: undefined, hash, status: UNFINISHED };
        return (await tx.job.findFirst({ where })) ?? addJob(tx, owner, work);
      });
      await announce(store, job);
      return job;
    },

    async cancel(id) {
      await updateUnfinished(store, id, cancelled());
    },
  };
}
