import type { DesignRow } from '../documents/content.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { jobMessages } from './messages.ts';
import { UNFINISHED } from './rows.ts';
import type { Work } from './work.ts';

const MAX_UNFINISHED = 20;

/** Starts work for the viewer. Refuse whatever is wrong with a request before this, rather than in the job. */
export async function startJob({ prisma, policy, jobs }: Context, document: DesignRow, work: Work) {
  const requestedById = policy.user.id;
  if ((await prisma.job.count({ where: { requestedById, status: UNFINISHED } })) >= MAX_UNFINISHED)
    throw new Refusal('RATE_LIMITED', jobMessages.tooMany({ most: MAX_UNFINISHED }));
  const on = 'snapshot' in document ? { submittedDocumentId: document.id } : { documentId: document.id };
  return jobs.start({ ...on, requestedById }, work);
}
