import { addInstructor } from '../courses/members.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { gradebookOf } from '../gradebook/gradebook.ts';
import { pathOfGradebook } from '../gradebook/route.ts';
import { formTeams } from './form-teams.ts';
import { importRoster, previewRoster } from './import.ts';
import { sortedByName } from './names.ts';
import { groups, teams } from './units.ts';

export const rosterResolvers: Resolvers = {
  Query: { previewRoster: (_, args, context) => previewRoster(context, args) },

  Mutation: {
    importRoster: (_, args, context) => importRoster(context, args),
    async addInstructor(_, { courseId, email }, context) {
      const course = await context.policy.require('teach', 'course', courseId);
      await addInstructor(context, courseId, email);
      return course;
    },
    createGroup: (_, { courseId, name }, context) => groups.create(context, courseId, name),
    renameGroup: (_, { id, name }, context) => groups.rename(context, id, name),
    deleteGroup: (_, { id }, context) => groups.remove(context, id),
    placeInGroup: (_, { courseId, userIds, groupId }, context) =>
      groups.place(context, courseId, userIds, groupId ?? null),
    createTeam: (_, { courseId, name }, context) => teams.create(context, courseId, name),
    renameTeam: (_, { id, name }, context) => teams.rename(context, id, name),
    deleteTeam: (_, { id }, context) => teams.remove(context, id),
    placeInTeam: (_, { courseId, userIds, teamId }, context) =>
      teams.place(context, courseId, userIds, teamId ?? null),
    async formTeams(_, args, context) {
      const course = await context.policy.require('teach', 'course', args.courseId);
      await formTeams(context, args);
      return course;
    },
  },

  Course: {
    groups: ({ id }, _, context) => groups.visible(context, id),
    teams: ({ id }, _, context) => teams.visible(context, id),
    async gradebook({ id }, { groupId }, context) {
      if (!(await context.policy.can('teach', 'course', id))) return null;
      const pathOf = (format: string) => pathOfGradebook(id, format, context.locale, groupId);
      return {
        ...(await gradebookOf(context, id, groupId)),
        csvPath: pathOf('csv'),
        xlsxPath: pathOf('xlsx'),
      };
    },
  },

  CourseMember: {
    group: ({ groupId }, _, { loaders }) => (groupId ? loaders.group(groupId) : null),
    team: ({ teamId }, _, { loaders }) => (teamId ? loaders.team(teamId) : null),
  },

  CourseGroup: { size: async ({ id }, _, { loaders }) => (await loaders.group(id))?._count.members ?? 0 },

  Team: {
    async members({ id }, _, { loaders, locale }) {
      const members = (await loaders.team(id))?.members ?? [];
      return sortedByName(await Promise.all(members.map(({ userId }) => loaders.person(userId))), locale);
    },
  },
};
