import { refuse } from '@sintez/core/derivation';
import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { byId, live } from '../graphql/live.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { notFound } from '../policy/policy.ts';
import { workMessages } from '../works/messages.ts';
import { duplicateDocument } from './duplicate.ts';
import { acceptInvitation, createInvitation, findInvitation } from './invitations.ts';
import { announceDeletion, leaveProject, removeMember, setMemberRole } from './members.ts';

export const projectResolvers: Resolvers = {
  Query: {
    projects(_, args, { prisma, policy }) {
      const mine: Prisma.ProjectWhereInput = {
        deletedAt: null,
        // Those are listed with their assignments.
        work: null,
        members: { some: { userId: policy.user.id } },
      };
      return page(prisma.project, mine, NEWEST_FIRST, args);
    },
    project: (_, { id }, { policy }) => policy.find('project', id),
    invitation: (_, { token }, { prisma, policy }) => policy.user && findInvitation(prisma, token),
  },

  Mutation: {
    createProject: (_, { name }, { prisma, policy }) =>
      prisma.project.create({
        data: { members: { create: { userId: policy.user.id, role: 'OWNER' } }, name: line(name) },
      }),
    async renameProject(_, { id, name }, { prisma, policy, events }) {
      await policy.require('manage', 'project', id);
      const project = await prisma.project.update({ where: { id }, data: { name: line(name) } });
      await events.publish('project', id);
      return project;
    },
    async deleteProject(_, { id }, context) {
      await context.policy.require('manage', 'project', id);
      await context.prisma.project.update({ where: { id }, data: { deletedAt: new Date() } });
      await announceDeletion(context, id);
      return id;
    },
    duplicateDocument: (_, args, context) => duplicateDocument(context, args),
    async createInvitation(_, { projectId, role }, context) {
      await context.policy.require('manage', 'project', projectId);
      return createInvitation(context, projectId, role);
    },
    async revokeInvitation(_, { id }, { prisma, policy, events }) {
      const { projectId } = await policy.require('manage', 'invitation', id);
      await prisma.invitation.deleteMany({ where: { id } });
      await events.publish('project', projectId);
      return id;
    },
    async acceptInvitation(_, { token }, context) {
      const { policy } = context;
      return policy.require('read', 'project', await acceptInvitation(context, token, policy.user.id));
    },
    async setProjectRole(_, { projectId, userId, role }, context) {
      const project = await context.policy.require('manage', 'project', projectId);
      await setMemberRole(context, { projectId, userId }, role);
      return project;
    },
    async removeProjectMember(_, { projectId, userId }, context) {
      const project = await context.policy.require('manage', 'project', projectId);
      await removeMember(context, { projectId, userId });
      return project;
    },
    async leaveProject(_, { id }, context) {
      await context.policy.require('read', 'project', id);
      if (await context.loaders.workIn(id)) refuse(workMessages.keepWork());
      await leaveProject(context, { projectId: id, userId: context.policy.user.id });
      return id;
    },
  },

  Subscription: {
    projectChanged: live({
      topic: 'project',
      key: byId,
      read: (id, { policy }) => policy.require('read', 'project', id),
    }),
  },

  Project: {
    async role({ id }, _, { policy }) {
      const role = await policy.roleInProject(id);
      if (!role) throw notFound();
      return role;
    },
    updatedAt: async ({ id, createdAt }, _, { loaders }) =>
      (await loaders.documents(id)).reduce(
        (last, { updatedAt }) => (updatedAt > last ? updatedAt : last),
        createdAt,
      ),
    members: ({ id }, _, { loaders }) => loaders.projectMembers(id),
    documents: ({ id }, _, { loaders }) => loaders.documents(id),
    invitations: async ({ id }, _, { loaders, policy }) =>
      (await policy.can('manage', 'project', id)) ? loaders.invitations(id) : [],
  },

  ProjectMember: { person: ({ userId }, _, { loaders }) => loaders.person(userId) },

  Invitation: { url: ({ token }, _, { config }) => `${config.publicUrl}/invite/${token}` },

  InvitationOffer: {
    projectName: async ({ projectId }, _, { prisma }) =>
      (await prisma.project.findUniqueOrThrow({ where: { id: projectId } })).name,
    project: ({ projectId }, _, { policy }) => policy.find('project', projectId),
  },
};
