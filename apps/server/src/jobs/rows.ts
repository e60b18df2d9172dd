import type { Message } from '@sintez/core/derivation';
import type { Transaction } from '../database/client.ts';
import type { Job, Prisma } from '../generated/prisma/client.ts';
import type { Services } from '../services.ts';
import { asJson } from './work.ts';

export type Store = Pick<Services, 'prisma' | 'events'>;

export const UNFINISHED: Prisma.EnumJobStatusFilter<'Job'> = { in: ['QUEUED', 'RUNNING'] };

export const done = (result: object) =>
  ({ status: 'DONE', progress: 1, result: asJson(result), finishedAt: new Date() }) as const;

export const failed = (error: Message) =>
  ({ status: 'FAILED', error: asJson(error), finishedAt: new Date() }) as const;

export const cancelled = () => ({ status: 'CANCELLED', finishedAt: new Date() }) as const;

/** The result of earlier work with the same hash. A file is made anew each time, because it expires. */
export async function knownResult(tx: Transaction, hash: string) {
  const known = await tx.job.findFirst({
    where: { hash, status: 'DONE', file: null },
    select: { result: true },
  });
  return known?.result as object | undefined;
}

type Change = Pick<Job, 'id' | 'kind' | 'documentId' | 'submittedDocumentId' | 'finishedAt'>;

/** Tells those who follow the job or its document. A submission's followers hear only of the end. */
export async function announce({ prisma, events }: Store, job: Change): Promise<void> {
  await events.publish('job', job.id);
  if (job.documentId) return events.publish(`jobs-${job.kind}`, job.documentId);
  if (!job.finishedAt) return;
  const { id, assignment } = await prisma.submission.findFirstOrThrow({
    where: { documents: { some: { id: job.submittedDocumentId! } } },
    select: { id: true, assignment: { select: { courseId: true } } },
  });
  await Promise.all([events.publish('submission', id), events.publish('course', assignment.courseId)]);
}

/** Changes a job unless it has ended, so that it ends once whoever races. Says whether it did. */
export async function updateUnfinished(
  store: Store,
  id: string,
  data: Prisma.JobUpdateManyMutationInput,
): Promise<boolean> {
  const [changed] = await store.prisma.job.updateManyAndReturn({
    where: { id, status: UNFINISHED },
    data,
    omit: { input: true, result: true },
  });
  if (changed) await announce(store, changed);
  return !!changed;
}
