import { idOf } from '../documents/content.ts';
import { designResolvers } from '../documents/design-resolvers.ts';
import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { upperCase } from '../graphql/enums.ts';
import { byId, live } from '../graphql/live.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { overridesIn } from '../works/stored.ts';
import { attemptsOf, latestSubmissions } from './attempts.ts';
import { addComment, assignmentOf } from './feedback.ts';
import { giveScore } from './grades.ts';
import { latenessOfStored } from './scoring.ts';
import { submit } from './submit.ts';

export const gradingResolvers: Resolvers = {
  Query: { submission: (_, { id }, { policy }) => policy.find('submission', id) },

  Mutation: {
    async submit(_, { assignmentId, projectId }, context) {
      const assignment = await context.policy.require('submit', 'assignment', assignmentId);
      return submit(context, assignment, await context.policy.require('read', 'project', projectId));
    },
    addComment: async (_, { submissionId, body, step }, context) =>
      addComment(context, await context.policy.require('comment', 'submission', submissionId), body, step),
    async gradeSubmission(_, { submissionId, score, replaces }, context) {
      const submission = await context.policy.require('grade', 'submission', submissionId);
      await giveScore(context, submission, score, replaces);
      return submission;
    },
  },

  Subscription: {
    submissionChanged: live({
      topic: 'submission',
      key: byId,
      read: (id, { policy }) => policy.require('read', 'submission', id),
    }),
  },

  Assignment: {
    async submissions({ id }, args, { prisma, policy }) {
      const enrolments = args.groupId ? { some: { groupId: args.groupId } } : undefined;
      const author = { userId: args.authorId ?? undefined, user: { enrolments } };
      const where: Prisma.SubmissionWhereInput = { assignmentId: id, AND: { authors: { some: author } } };
      if (!(await policy.can('teach', 'assignment', id)))
        where.authors = { some: { userId: policy.user.id } };
      return page(prisma.submission, where, NEWEST_FIRST, args);
    },
    mySubmission: async ({ id, courseId }, _, context) =>
      (await latestSubmissions(context, courseId, context.policy.user.id)).get(id) ?? null,
  },

  CourseMember: {
    async latestSubmissions({ courseId, userId }, _, context) {
      const { policy } = context;
      if (!(await policy.can(userId === policy.user.id ? 'read' : 'teach', 'course', courseId))) return [];
      return [...(await latestSubmissions(context, courseId, userId)).values()];
    },
  },

  Submission: {
    assignment: (submission, _, context) => assignmentOf(submission, context),
    project: ({ projectId }, _, { policy }) => (projectId ? policy.find('project', projectId) : null),
    authors: async ({ id }, _, { loaders }) =>
      Promise.all((await loaders.authors(id)).map(({ userId }) => loaders.person(userId))),
    submittedBy: ({ submittedById }, _, { loaders }) => loaders.person(submittedById),
    submittedAt: ({ createdAt }) => createdAt,
    late: async (submission, _, { loaders }) => (await latenessOfStored(loaders, submission)).late,
    attempts: (submission, _, context) => attemptsOf(context, submission),
    documents: ({ id }, _, { loaders }) => loaders.submittedDocuments(id),
    comments: ({ id }, _, { loaders }) => loaders.comments(id),
    grade: async ({ id }, _, { loaders, policy }) =>
      (await policy.maySeeGrades(id)) ? ((await loaders.grades(id))[0] ?? null) : null,
    grades: async ({ id }, _, { loaders, policy }) =>
      (await policy.maySeeGrades(id)) ? loaders.grades(id) : [],
  },

  SubmittedDocument: {
    ...designResolvers,
    documentId: idOf,
    synthesis: ({ id }, _, { loaders }) => loaders.latestJob('Synthesis')(id),
  },

  Comment: { author: ({ authorId }, _, { loaders }) => loaders.person(authorId) },
  Grade: {
    grader: ({ graderId }, _, { loaders }) => (graderId ? loaders.person(graderId) : null),
    manual: ({ isManual }) => isManual,
    overrides: (grade) =>
      Object.entries(overridesIn(grade)).map(([step, status]) => ({ step, status: upperCase(status) })),
  },
};
