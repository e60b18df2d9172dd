import type { Context } from '../graphql/context.ts';
import { groups } from '../roster/units.ts';

/** A row for each student, in a number of queries that depends on neither the class nor the assignments. */
export async function gradebookOf(
  { prisma, loaders, locale }: Context,
  courseId: string,
  groupId?: string | null,
) {
  const [group, assignments, members, submissions] = await Promise.all([
    groupId ? groups.find(prisma, { id: groupId, courseId }) : null,
    loaders.assignments(courseId),
    prisma.courseMember.findMany({
      where: { courseId, role: 'STUDENT', groupId: groupId || undefined },
      include: { user: true, group: true, team: true },
      orderBy: { id: 'asc' },
    }),
    prisma.$queryRaw<{ userId: string; assignmentId: string; score: number | null }[]>`
      select distinct on (author."userId", submission."assignmentId") author."userId", submission."assignmentId",
        (select score from "Grade" where "submissionId" = submission.id order by revision desc limit 1)
      from "Submission" as submission
        join "SubmissionAuthor" as author on author."submissionId" = submission.id
        join "Assignment" as assignment on assignment.id = submission."assignmentId"
      where assignment."courseId" = ${courseId}
      order by author."userId", submission."assignmentId", submission.attempt desc, submission.id desc`,
  ]);
  const scoreBy = new Map(
    submissions.map(({ userId, assignmentId, score }) => [userId + assignmentId, score]),
  );
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const rows = members
    .sort((a, b) => compare(a.group?.name ?? '', b.group?.name ?? '') || compare(a.user.name, b.user.name))
    .map((member) => {
      const scores = assignments.map(({ id }) => scoreBy.get(member.userId + id) ?? null);
      const sum = scores.reduce<number>((total, score) => total + (score ?? 0), 0);
      return { member, scores, total: Number(sum.toFixed(6)) };
    });
  return { group, assignments, rows };
}

export type Gradebook = Awaited<ReturnType<typeof gradebookOf>>;
