import type { Target } from '@sintez/core/circuit';
import { InputError, refuse } from '@sintez/core/derivation';
import { MAX_EFFORT } from '@sintez/core/multi-level';
import { readingOf } from '../documents/content.ts';
import type { Document } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { UNFINISHED } from '../jobs/run-synthesis.ts';
import { synthesisMessages } from './messages.ts';

const MAX_UNFINISHED = 20;

/** Whatever is wrong with the request is refused now, rather than found by the job. */
export async function startSynthesis(context: Context, document: Document, target: Target, effort: number) {
  const { prisma, policy, jobs } = context;
  if (effort < 0 || effort > MAX_EFFORT) refuse(synthesisMessages.effort({ effort, most: MAX_EFFORT }));
  const requestedById = policy.user.id;
  if ((await prisma.synthesis.count({ where: { requestedById, status: UNFINISHED } })) >= MAX_UNFINISHED)
    throw new Refusal('RATE_LIMITED', synthesisMessages.tooMany({ most: MAX_UNFINISHED }));
  const { spec, diagnostics } = await readingOf(document, context);
  if (!spec) throw new InputError(diagnostics[0]!);
  return jobs.synthesize({ documentId: document.id, requestedById, spec, target, effort });
}
