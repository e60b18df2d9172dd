import { refuse } from '@sintez/core/derivation';
import { hashOf } from '../database/hash.ts';
import type { Assignment, Submission } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { submittedPaper } from '../works/checking.ts';
import { workMessages } from '../works/messages.ts';
import { overridesIn, progressIn, progressOf, worksheetIn } from '../works/stored.ts';
import { gradingMessages } from './messages.ts';
import { carriedOver, latenessOfStored, scored } from './scoring.ts';

/** So many go to a thread at once, and other requests get their turns in between. */
const BATCH = 10;
const LANES = 2;

async function recheck({ loaders, compute }: Context, assignment: Assignment, submissions: Submission[]) {
  const loaded = await Promise.all(
    submissions.map(async (submission) => {
      const [work, documents, [last], { penalty }] = await Promise.all([
        loaders.work(submission.workId!),
        loaders.submittedDocuments(submission.id),
        loaders.grades(submission.id),
        latenessOfStored(loaders, submission),
      ]);
      return { submission, last: last!, penalty, paper: submittedPaper(work!, documents) };
    }),
  );
  const results = await compute(
    'checkPapers',
    loaded.map(({ paper }) => paper),
  );
  return loaded.flatMap(({ submission, last, penalty }, at) => {
    const { isManual: manual, score: before, maxScore } = last;
    const fresh = scored(assignment, results[at]!, overridesIn(last), penalty);
    const [was, now] = [progressIn(last), progressOf(results[at]!, overridesIn(last))];
    const steps = Object.keys(now).filter((step) => now[step]!.status !== was[step]?.status);
    const grade = {
      ...carriedOver(last, assignment),
      ...fresh,
      ...(manual && { score: before, maxScore, isManual: true }),
    };
    if (!steps.length && grade.score === before && grade.maxScore === maxScore) return [];
    return {
      submission,
      before,
      after: grade.score,
      manual,
      steps,
      grade: { ...grade, submissionId: submission.id, revision: last.revision + 1 },
    };
  });
}

/** Runs the checkers again on each work's latest submission. */
export async function previewRegrade(context: Context, assignment: Assignment) {
  if (!worksheetIn(assignment)) refuse(workMessages.noWorksheet());
  const all = await context.prisma.submission.findMany({
    where: { assignmentId: assignment.id },
    orderBy: { attempt: 'asc' },
  });
  const waiting = [...new Map(all.map((submission) => [submission.workId, submission])).values()];
  const checked = waiting.length;
  const changes: Awaited<ReturnType<typeof recheck>> = [];
  async function lane(): Promise<void> {
    while (waiting.length) changes.push(...(await recheck(context, assignment, waiting.splice(0, BATCH))));
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  changes.sort((a, b) => (a.submission.id < b.submission.id ? -1 : 1));
  const token = hashOf(
    changes.map(({ grade, steps }) => [
      grade.submissionId,
      grade.revision,
      grade.score,
      grade.maxScore,
      steps,
    ]),
  );
  return { token, checked, changes };
}

export async function regrade(context: Context, assignment: Assignment, token: string) {
  const { prisma, policy, events } = context;
  const result = await previewRegrade(context, assignment);
  const outdated = () => new Refusal('CONFLICT', gradingMessages.previewOutdated());
  if (result.token !== token) throw outdated();
  const data = result.changes.map(({ grade }) => ({
    ...grade,
    reason: 'REGRADED' as const,
    graderId: policy.user.id,
  }));
  await prisma.$transaction(
    async (tx) => {
      if ((await tx.grade.createMany({ data, skipDuplicates: true })).count < data.length) throw outdated();
    },
    { timeout: 60_000 },
  );
  await Promise.all([
    events.publish('course', assignment.courseId),
    ...data.map(({ submissionId }) => events.publish('submission', submissionId)),
  ]);
  return result;
}
