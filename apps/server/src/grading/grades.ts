import { refuse } from '@sintez/core/derivation';
import type { Status } from '@sintez/coursework/worksheet';
import type { Assignment, Grade, Prisma, Submission } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { announceTerms } from '../works/extensions.ts';
import { workMessages } from '../works/messages.ts';
import { overridesIn, verdictsIn, type ByStep } from '../works/stored.ts';
import { announce, assignmentOf } from './feedback.ts';
import { gradingMessages } from './messages.ts';
import { carriedOver, scored } from './scoring.ts';

type Change = Pick<Prisma.GradeCreateManyInput, 'reason'> & Partial<Prisma.GradeCreateManyInput>;

const OVERRIDES: readonly string[] = ['correct', 'partial', 'wrong'] satisfies Status[];

const gistOf = (
  grade: Partial<Pick<Change, 'graderId' | 'reason' | 'score' | 'isManual' | 'reworkUntil'>> & {
    overrides?: unknown;
  },
) =>
  JSON.stringify([
    grade.graderId,
    grade.reason,
    grade.score,
    grade.isManual,
    grade.reworkUntil ?? null,
    Object.entries(grade.overrides ?? {}).sort(),
  ]);

/** The new grade takes the revision after the one that its grader saw. If that is taken, someone came between. */
async function addGrade(
  context: Context,
  submission: Submission,
  replaces: string | null | undefined,
  change: (seen: Grade | undefined, assignment: Assignment) => Change,
): Promise<void> {
  const { prisma, loaders, policy } = context;
  const [assignment, grades] = await Promise.all([
    assignmentOf(submission, context),
    loaders.grades(submission.id),
  ]);
  // The checker's first grade is nobody's to overwrite, so it need not be named.
  const seen = grades.find(({ id, reason }) => (replaces ? id === replaces : reason === 'SUBMITTED'));
  if (replaces && !seen) refuse(gradingMessages.notTheGrade());

  const revision = (seen?.revision ?? 0) + 1;
  const data = {
    ...carriedOver(seen, assignment),
    ...change(seen, assignment),
    submissionId: submission.id,
    revision,
    graderId: policy.user.id,
  };
  if (!(await prisma.grade.createMany({ data, skipDuplicates: true })).count) {
    const latest = (await loaders.grades(submission.id))[0]!;
    if (latest.revision === revision && gistOf(latest) === gistOf(data)) return;
    const grader = (await loaders.person(latest.graderId!)).name;
    const { score } = latest;
    throw new Refusal(
      'CONFLICT',
      score === null
        ? gradingMessages.returnedMeanwhile({ grader })
        : gradingMessages.gradedMeanwhile({ grader, score }),
    );
  }
  await announce(context, submission);
}

const rescored = (assignment: Assignment, seen: Grade, overrides: ByStep<Status>) => ({
  ...scored(assignment, verdictsIn(seen), overrides, seen.penalty),
  checkerVersion: seen.checkerVersion,
});

/** With no score it confirms the checker's, which a regrade may still change. */
export const giveScore = (
  context: Context,
  submission: Submission,
  score: number | null | undefined,
  replaces?: string | null,
) =>
  addGrade(context, submission, replaces, (seen, assignment) => {
    const { maxScore } = assignment;
    if (score == null) {
      if (!seen || !submission.workId) refuse(gradingMessages.score({ most: maxScore }));
      return { reason: 'SCORED', ...rescored(assignment, seen, overridesIn(seen)) };
    }
    if (score < 0 || score > maxScore) refuse(gradingMessages.score({ most: maxScore }));
    return { reason: 'SCORED', score, maxScore, isManual: true };
  });

export const overrideStep = (
  context: Context,
  submission: Submission,
  step: string,
  status: string | undefined,
  replaces?: string | null,
) =>
  addGrade(context, submission, replaces, (seen, assignment) => {
    if (!seen || !Object.hasOwn(verdictsIn(seen), step))
      refuse(workMessages.noStep({ step: step.slice(0, 40) }));
    if (status && !OVERRIDES.includes(status)) refuse(gradingMessages.override());
    const others = Object.entries(overridesIn(seen)).filter(([id]) => id !== step);
    const overrides = Object.fromEntries(status ? [...others, [step, status as Status]] : others);
    return { reason: 'OVERRIDDEN', ...rescored(assignment, seen, overrides) };
  });

export async function returnSubmission(
  context: Context,
  submission: Submission,
  until: Date,
  replaces?: string | null,
): Promise<void> {
  if (until <= new Date()) refuse(gradingMessages.reworkPast());
  await addGrade(context, submission, replaces, () => ({ reason: 'RETURNED', reworkUntil: until }));
  const authors = await context.loaders.authors(submission.id);
  await announceTerms(
    context,
    await assignmentOf(submission, context),
    authors.map(({ userId }) => userId),
  );
}
