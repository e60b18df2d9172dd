import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { line } from '../graphql/input.ts';
import { byId, live } from '../graphql/live.ts';
import { NEWEST_FIRST, OLDEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { notFound } from '../policy/policy.ts';
import { createAssignment, deleteAssignment, updateAssignment } from './assignments.ts';
import { newJoinCode } from './join-code.ts';
import { changeCourseMember, joinCourse } from './members.ts';

/** Makes a change that only the course's instructors may make, and announces it. */
async function asInstructor<Result>(
  { policy, events }: Context,
  courseId: string,
  change: () => Promise<Result>,
) {
  await policy.require('teach', 'course', courseId);
  const result = await change();
  await events.publish('course', courseId);
  return result;
}

export const courseResolvers: Resolvers = {
  Query: {
    courses(_, args, { prisma, policy }) {
      const mine: Prisma.CourseWhereInput = { members: { some: { userId: policy.user.id } } };
      return page(prisma.course, mine, NEWEST_FIRST, args);
    },
    course: (_, { id }, { policy }) => policy.find('course', id),
    assignment: (_, { id }, { policy }) => policy.find('assignment', id),
  },

  Mutation: {
    createCourse(_, { name }, { prisma, policy }) {
      policy.requireOnServer('createCourse');
      const members = { create: { userId: policy.user.id, role: 'INSTRUCTOR' } } as const;
      return prisma.course.create({ data: { name: line(name), joinCode: newJoinCode(), members } });
    },
    renameCourse: (_, { id, name }, context) =>
      asInstructor(context, id, () =>
        context.prisma.course.update({ where: { id }, data: { name: line(name) } }),
      ),
    resetJoinCode: (_, { courseId: id }, context) =>
      asInstructor(context, id, () =>
        context.prisma.course.update({ where: { id }, data: { joinCode: newJoinCode() } }),
      ),
    joinCourse: (_, { code }, context) => joinCourse(context, code, context.policy.user.id),
    async setCourseRole(_, { courseId, userId, role }, context) {
      const course = await context.policy.require('teach', 'course', courseId);
      await changeCourseMember(context, { courseId, userId }, role);
      return course;
    },
    async removeCourseMember(_, { courseId, userId }, context) {
      const course = await context.policy.require('teach', 'course', courseId);
      await changeCourseMember(context, { courseId, userId }, null);
      return course;
    },
    createAssignment: (_, { courseId, input }, context) =>
      asInstructor(context, courseId, () => createAssignment(context, courseId, input)),
    async updateAssignment(_, { id, input }, context) {
      const { courseId } = await context.policy.require('read', 'assignment', id);
      return asInstructor(context, courseId, () => updateAssignment(context, id, input));
    },
    async deleteAssignment(_, { id }, context) {
      const { courseId } = await context.policy.require('read', 'assignment', id);
      await asInstructor(context, courseId, () => deleteAssignment(context.prisma, id));
      return id;
    },
  },

  Subscription: {
    courseChanged: live({
      topic: 'course',
      key: byId,
      also: async (id, { policy }) => [
        (await policy.can('teach', 'course', id)) ? ['class-work', id] : ['own-work', policy.user.id],
      ],
      read: (id, { policy }) => policy.require('read', 'course', id),
    }),
  },

  Course: {
    async role({ id }, _, { loaders, policy }) {
      const enrolment = await loaders.enrolmentOf(policy.user.id)(id);
      if (!enrolment) throw notFound();
      return enrolment.role;
    },
    joinCode: async ({ id, joinCode }, _, { policy }) =>
      (await policy.can('teach', 'course', id)) ? joinCode : null,
    async members({ id }, args, { prisma, policy }) {
      const where: Prisma.CourseMemberWhereInput = {
        courseId: id,
        role: args.role ?? undefined,
        groupId: args.groupId ?? undefined,
        teamId: args.teamId ?? undefined,
      };
      if (!(await policy.can('teach', 'course', id)))
        where.OR = [{ role: 'INSTRUCTOR' }, { userId: policy.user.id }];
      return page(prisma.courseMember, where, OLDEST_FIRST, args);
    },
    async assignments({ id }, _, { loaders, policy }) {
      const found = await Promise.all(
        (await loaders.assignments(id)).map((own) => policy.find('assignment', own.id)),
      );
      return found.filter((own) => own !== null);
    },
  },

  CourseMember: {
    person: ({ userId }, _, { loaders }) => loaders.person(userId),
    email: async ({ courseId, userId }, _, { loaders, policy }) =>
      (await policy.can('teach', 'course', courseId)) ? (await loaders.person(userId)).email : null,
  },

  Assignment: { course: ({ courseId }, _, { policy }) => policy.require('read', 'course', courseId) },
};
