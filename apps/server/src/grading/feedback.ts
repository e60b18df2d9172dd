import { refuse } from '@sintez/core/derivation';
import type { Submission } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { required } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { workMessages } from '../works/messages.ts';
import { verdictsIn } from '../works/stored.ts';

/** An assignment that has a submission cannot be deleted. */
export const assignmentOf = async ({ assignmentId }: Submission, { loaders }: Context) =>
  (await loaders.assignment(assignmentId))!;

export async function announce(context: Context, submission: Submission): Promise<void> {
  const { courseId } = await assignmentOf(submission, context);
  await Promise.all([
    context.events.publish('submission', submission.id),
    context.events.publish('class-work', courseId),
    ...(await context.loaders.authors(submission.id)).map(({ userId }) =>
      context.events.publish('own-work', userId),
    ),
  ]);
}

export async function addComment(
  context: Context,
  submission: Submission,
  body: string,
  step?: string | null,
) {
  const [grade] = await context.loaders.grades(submission.id);
  if (step != null && !(grade && Object.hasOwn(verdictsIn(grade), step)))
    refuse(workMessages.noStep({ step: step.slice(0, 40) }));
  const comment = await context.prisma.comment.create({
    data: {
      submissionId: submission.id,
      authorId: context.policy.user.id,
      step,
      body: required(body, fieldNames.comment()),
    },
  });
  await announce(context, submission);
  return comment;
}
