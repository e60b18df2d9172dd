import type { Assignment, Grade } from '../generated/prisma/client.ts';
import type { AssignmentDashboardArgs, Stage } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { upperCase } from '../graphql/enums.ts';
import { latenessOf } from '../grading/scoring.ts';
import { bestCostsIn, costsOf, progressIn, worksheetIn } from '../works/stored.ts';

function stageOf(
  isSubmitted: boolean,
  isEdited: boolean,
  grades: readonly Pick<Grade, 'reason' | 'reworkUntil'>[],
): Stage {
  if (!isSubmitted) return isEdited ? 'WORKING' : 'NOT_STARTED';
  if (grades[0]?.reworkUntil) return 'RETURNED';
  return grades.some(({ reason }) => reason === 'SCORED' || reason === 'OVERRIDDEN') ? 'GRADED' : 'SUBMITTED';
}

/** A row for each student, in a number of queries that does not grow with the class. */
export async function rowsOf(
  { prisma, loaders, locale }: Context,
  assignment: Assignment,
  filter: Partial<AssignmentDashboardArgs>,
) {
  const { id: assignmentId, courseId } = assignment;
  const [members, works, submissions] = await Promise.all([
    prisma.courseMember.findMany({
      where: { courseId, role: 'STUDENT', groupId: filter.groupId ?? undefined },
      include: { user: { select: { name: true } } },
    }),
    prisma.work.findMany({ where: { assignmentId }, omit: { task: true }, include: { members: true } }),
    prisma.submission.findMany({
      where: { assignmentId },
      orderBy: { attempt: 'asc' },
      include: { authors: true, grades: { omit: { verdicts: true }, orderBy: { revision: 'desc' } } },
    }),
  ]);
  const workBy = new Map(works.flatMap((work) => work.members.map(({ userId }) => [userId, work])));
  const latestBy = new Map(
    submissions.flatMap((submission) => submission.authors.map(({ userId }) => [userId, submission])),
  );
  const steps = worksheetIn(assignment)?.rubric.steps ?? [];
  const collator = new Intl.Collator(locale, { numeric: true });
  const wanted = filter.name?.trim().toLowerCase() ?? '';

  const rows = members
    .filter(({ user }) => user.name.toLowerCase().includes(wanted))
    .sort((a, b) => collator.compare(a.user.name, b.user.name))
    .map(async (member) => {
      const [work, submission] = [workBy.get(member.userId), latestBy.get(member.userId)];
      const grade = submission?.grades[0];
      const isAhead =
        work?.editedAt && (!submission || grade?.reworkUntil) && work.editedAt > (submission?.createdAt ?? 0);
      const shown = isAhead ? work : (grade ?? work);
      const progress = shown ? progressIn(shown) : {};
      const isChecked = Object.keys(progress).length > 0;
      const authors = submission?.authors.map(({ userId }) => userId) ?? [];
      return {
        member,
        submission,
        stage: stageOf(Boolean(submission), Boolean(work?.editedAt), submission?.grades ?? []),
        workId: work?.id,
        variant: work?.origin,
        editedAt: work?.editedAt,
        statuses: steps.map(({ id }) =>
          progress[id] ? upperCase(progress[id].status) : isChecked ? null : ('EMPTY' as const),
        ),
        mistakes: new Set(Object.values(progress).flatMap(({ mistake }) => mistake ?? [])),
        score: grade?.score,
        late: submission ? (await latenessOf(loaders, assignment, submission, authors)).late : false,
        costs: work ? costsOf(progress, bestCostsIn(work)) : [],
      };
    });
  const { stage, mistake } = filter;
  return (await Promise.all(rows)).filter(
    (row) => (!stage || row.stage === stage) && (!mistake || (row.mistakes as Set<string>).has(mistake)),
  );
}

export type Row = Awaited<ReturnType<typeof rowsOf>>[number];
