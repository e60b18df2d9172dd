import { CHECKER_VERSION, shareOf, type Status, type Verdict } from '@sintez/coursework/worksheet';
import type { Assignment, Grade, Submission } from '../generated/prisma/client.ts';
import type { Loaders } from '../graphql/loaders.ts';
import { asJson } from '../jobs/work.ts';
import {
  overridesIn,
  progressIn,
  progressOf,
  verdictsIn,
  worksheetIn,
  type ByStep,
} from '../works/stored.ts';
import { deadlineOf, extensionsOf, penaltyFor } from '../works/terms.ts';

/** The moment by which a submission's lateness is judged. Rework that comes in time is as late as what was returned. */
function countedFrom(
  submission: Pick<Submission, 'createdAt'>,
  earlier: readonly { createdAt: Date; reworkUntil?: Date | null }[],
): Date {
  const [last, ...rest] = earlier;
  return last?.reworkUntil && submission.createdAt <= last.reworkUntil
    ? countedFrom(last, rest)
    : submission.createdAt;
}

/** For a submission that is stored, or about to be. */
export async function latenessOf(
  loaders: Loaders,
  assignment: Assignment,
  submission: Pick<Submission, 'createdAt' | 'attempt'>,
  userIds: readonly string[],
): Promise<{ late: boolean; penalty: number }> {
  const deadline = deadlineOf(assignment, await extensionsOf(loaders, assignment, userIds));
  if (!deadline || submission.createdAt <= deadline) return { late: false, penalty: 0 };
  const authorships = userIds.length ? await loaders.authorshipsIn(assignment.courseId)(userIds[0]!) : [];
  const before = authorships
    .map((own) => own.submission)
    .filter((own) => own.assignmentId === assignment.id && own.attempt < submission.attempt);
  const earlier = await Promise.all(
    before.map(async ({ id, createdAt }) => ({
      createdAt,
      reworkUntil: (await loaders.grades(id))[0]?.reworkUntil,
    })),
  );
  const moment = countedFrom(submission, earlier);
  return { late: moment > deadline, penalty: penaltyFor(assignment, deadline, moment) };
}

export async function latenessOfStored(loaders: Loaders, submission: Submission) {
  const [assignment, authors] = await Promise.all([
    loaders.assignment(submission.assignmentId),
    loaders.authors(submission.id),
  ]);
  return latenessOf(
    loaders,
    assignment!,
    submission,
    authors.map(({ userId }) => userId),
  );
}

/** The columns of a grade that the checker's verdicts decide. A step that the student was not set counts for nothing. */
export function scored(
  assignment: Assignment,
  verdicts: ByStep<Verdict>,
  overrides: ByStep<Status>,
  penalty: number,
) {
  const { maxScore } = assignment;
  const { steps, tiers } = worksheetIn(assignment)!.rubric;
  const progress = progressOf(verdicts, overrides);
  const wasSet = (id: string) => id in progress;
  const rubric = {
    steps: steps.filter(({ id }) => wasSet(id)),
    tiers: tiers.map((tier) => ({ ...tier, steps: tier.steps.filter(wasSet) })),
  };
  const share = shareOf(
    { ...rubric, tiers: rubric.tiers.filter((tier) => tier.steps.length) },
    (id) => progress[id]?.status,
  );
  return {
    score: Math.round(100 * maxScore * share * (1 - penalty)) / 100,
    maxScore,
    isManual: false,
    penalty,
    checkerVersion: CHECKER_VERSION,
    verdicts: asJson(verdicts),
    progress: asJson(progress),
    overrides,
  };
}

/** What a new grade keeps of the last one, unless it says otherwise. */
export function carriedOver(last: Grade | undefined, { maxScore }: Assignment) {
  if (!last) return { maxScore, score: null };
  const { score, isManual, penalty, checkerVersion, reworkUntil } = last;
  const json = {
    verdicts: asJson(verdictsIn(last)),
    progress: asJson(progressIn(last)),
    overrides: overridesIn(last),
  };
  return { maxScore: last.maxScore, score, isManual, penalty, checkerVersion, reworkUntil, ...json };
}
