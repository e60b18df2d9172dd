import type { Submission } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { assignmentOf } from './feedback.ts';

/** By assignment. */
export async function latestSubmissions({ loaders }: Context, courseId: string, userId: string) {
  const latest = new Map<string, Submission>();
  for (const { submission } of await loaders.authorshipsIn(courseId)(userId))
    if (!latest.has(submission.assignmentId)) latest.set(submission.assignmentId, submission);
  return latest;
}

/** Teams change between attempts, so the viewer may not be allowed to see them all. */
export async function attemptsOf(context: Context, submission: Submission): Promise<Submission[]> {
  const { loaders, policy } = context;
  const [{ courseId }, authors] = await Promise.all([
    assignmentOf(submission, context),
    loaders.authors(submission.id),
  ]);
  const work = await Promise.all(authors.map(({ userId }) => loaders.authorshipsIn(courseId)(userId)));
  const related = work.flat().filter((each) => each.submission.assignmentId === submission.assignmentId);
  const ids = [...new Set(related.map(({ submissionId }) => submissionId))].sort().reverse();
  const attempts = await Promise.all(ids.map((id) => policy.find('submission', id)));
  return attempts.filter((attempt) => attempt !== null);
}
