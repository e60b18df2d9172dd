import { refuse } from '@sintez/core/derivation';
import type { Submission } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { required } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { gradingMessages } from './messages.ts';

/** An assignment that has a submission cannot be deleted. */
export const assignmentOf = async ({ assignmentId }: Submission, { loaders }: Context) =>
  (await loaders.assignment(assignmentId))!;

async function announce(context: Context, submission: Submission): Promise<void> {
  const { courseId } = await assignmentOf(submission, context);
  await Promise.all([
    context.events.publish('submission', submission.id),
    context.events.publish('course', courseId),
  ]);
}

export async function addComment(context: Context, submission: Submission, body: string) {
  const comment = await context.prisma.comment.create({
    data: {
      submissionId: submission.id,
      authorId: context.policy.user.id,
      body: required(body, fieldNames.comment()),
    },
  });
  await announce(context, submission);
  return comment;
}

/** The new grade takes the revision after the one that its grader saw. If that is taken, someone came between. */
export async function addGrade(
  context: Context,
  submission: Submission,
  score: number,
  replaces?: string | null,
) {
  const { prisma, loaders, policy } = context;
  const { maxScore } = await assignmentOf(submission, context);
  if (score < 0 || score > maxScore) refuse(gradingMessages.score({ most: maxScore }));
  const seen = (await loaders.grades(submission.id)).find(({ id }) => id === replaces);
  if (replaces && !seen) refuse(gradingMessages.notTheGrade());

  const revision = (seen?.revision ?? 0) + 1;
  const data = { submissionId: submission.id, revision, graderId: policy.user.id, score, maxScore };
  if (!(await prisma.grade.createMany({ data, skipDuplicates: true })).count) {
    const latest = (await loaders.grades(submission.id))[0]!;
    const isRepeat =
      latest.revision === revision && latest.graderId === data.graderId && latest.score === score;
    if (isRepeat) return;
    const grader = (await loaders.person(latest.graderId)).name;
    throw new Refusal('CONFLICT', gradingMessages.gradedMeanwhile({ grader, score: latest.score }));
  }
  await announce(context, submission);
}
