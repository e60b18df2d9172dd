import type { Specification } from '@sintez/core/boolean';
import { DEFAULT_TARGET } from '@sintez/core/circuit';
import { hashOf } from '../database/hash.ts';
import { Prisma } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import type { Outcome } from '../jobs/jobs.ts';
import { UNFINISHED } from '../jobs/rows.ts';
import { asJson, workOf, type Work } from '../jobs/work.ts';
import { USUAL_SEARCH } from '../synthesis/search.ts';
import { synthesisIn } from '../synthesis/stored.ts';

interface Submitted {
  work: Work;
  outcome?: Outcome;
  /** The circuit of a search that was cancelled, which the work alone does not determine. */
  stoppedAt?: object;
}

/**
 * The team's latest synthesis of these very functions, or else the usual one. A submission gets a job of its
 * own, so that nothing that the team does later, such as cancelling, changes its circuit.
 */
export async function synthesisToSubmit(
  { prisma, compute }: Context,
  documentId: string,
  spec: Specification,
): Promise<Submitted> {
  const job = await prisma.job.findFirst({
    where: {
      documentId,
      kind: 'Synthesis',
      designHash: hashOf(spec),
      OR: [{ status: UNFINISHED }, { status: { not: 'FAILED' }, result: { not: Prisma.DbNull } }],
    },
    orderBy: NEWEST_FIRST,
  });
  if (!job) return { work: workOf('Synthesis', { spec, target: DEFAULT_TARGET, ...USUAL_SEARCH }) };
  const { input, result } = synthesisIn(job);
  const { status, progress, finishedAt } = job;
  const work = workOf('Synthesis', input);
  if (!finishedAt || !result) return { work };
  await compute('verify', { spec, target: input.target, circuit: result.circuit });
  const outcome = { status, progress, finishedAt, result: asJson(result) };
  return { work, outcome, stoppedAt: status === 'CANCELLED' ? result : undefined };
}
