import type { Resolvers } from '../generated/resolvers.ts';
import { lowerCase } from '../graphql/enums.ts';
import { overrideStep, returnSubmission } from '../grading/grades.ts';
import { previewRegrade, regrade } from '../grading/regrade.ts';
import { bestCostsIn, costsOf, overridesIn, progressIn, verdictsIn } from '../works/stored.ts';
import { presented } from '../works/verdicts.ts';
import { rowsOf } from './rows.ts';
import { marksOf, mistakesOf } from './summary.ts';

export const dashboardResolvers: Resolvers = {
  Mutation: {
    async overrideStep(_, { submissionId, step, status, replaces }, context) {
      const submission = await context.policy.require('grade', 'submission', submissionId);
      await overrideStep(context, submission, step, status ? lowerCase(status) : undefined, replaces);
      return submission;
    },
    async returnSubmission(_, { submissionId, until, replaces }, context) {
      const submission = await context.policy.require('grade', 'submission', submissionId);
      await returnSubmission(context, submission, until, replaces);
      return submission;
    },
    async releaseMarks(_, { assignmentId: id, released }, { prisma, policy, events }) {
      await policy.require('teach', 'assignment', id);
      const assignment = await prisma.assignment.update({
        where: { id },
        data: { releasedAt: released ? new Date() : null },
      });
      const submissions = await prisma.submission.findMany({
        where: { assignmentId: id },
        select: { id: true },
      });
      await Promise.all([
        events.publish('course', assignment.courseId),
        ...submissions.map((own) => events.publish('submission', own.id)),
      ]);
      return assignment;
    },
    previewRegrade: async (_, { assignmentId }, context) =>
      previewRegrade(context, await context.policy.require('teach', 'assignment', assignmentId)),
    regrade: async (_, { assignmentId, token }, context) =>
      regrade(context, await context.policy.require('teach', 'assignment', assignmentId), token),
  },

  Assignment: {
    async dashboard(assignment, filter, context) {
      if (!(await context.policy.can('teach', 'assignment', assignment.id))) return null;
      const rows = await rowsOf(context, assignment, filter);
      return { rows, marks: marksOf(rows, assignment.maxScore), mistakes: mistakesOf(rows, context.locale) };
    },
  },

  Submission: {
    work: ({ workId }, _, { policy }) => (workId ? policy.find('work', workId) : null),
    async verdicts({ id }, _, { loaders, policy, locale }) {
      const [grades, isReleased] = await Promise.all([loaders.grades(id), policy.maySeeGrades(id)]);
      // An override is part of the grade, and is held back with it.
      return grades[0]
        ? presented(verdictsIn(grades[0]), locale, { overrides: isReleased ? overridesIn(grades[0]) : {} })
        : [];
    },
    reworkUntil: async ({ id }, _, { loaders }) => (await loaders.grades(id))[0]?.reworkUntil ?? null,
    async costs({ id, workId }, _, { loaders, policy }) {
      if (!workId || !(await policy.can('grade', 'submission', id))) return [];
      const [[grade], work] = await Promise.all([loaders.grades(id), loaders.work(workId)]);
      return costsOf(progressIn(grade!), bestCostsIn(work!));
    },
  },
};
