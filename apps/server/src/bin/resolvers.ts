import type { Prisma } from '../generated/prisma/client.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { page } from '../graphql/pages.ts';
import { notFound } from '../policy/policy.ts';
import { RULES } from '../policy/rules.ts';

/** Also a condition of each change, so that nothing is purged which a teammate has just restored. */
const IN_BIN = { deletedAt: { not: null } };

const heldBy = (userId: string, bin: 'deletedProject' | 'deletedDocument'): Prisma.ProjectWhereInput => ({
  members: { some: { userId, role: { in: [...RULES[bin].read] } } },
});

export const binResolvers: Resolvers = {
  Query: {
    async deletedProjects(_, args, { prisma, policy }) {
      const where: Prisma.ProjectWhereInput = { ...IN_BIN, ...heldBy(policy.user.id, 'deletedProject') };
      const found = await page(prisma.project, where, NEWEST_FIRST, args);
      return { ...found, nodes: found.nodes.map((row) => ({ ...row, deletedAt: row.deletedAt! })) };
    },
  },

  Project: {
    async deletedDocuments({ id }, args, { prisma, policy }) {
      const project = heldBy(policy.user.id, 'deletedDocument');
      const where: Prisma.DocumentWhereInput = { ...IN_BIN, projectId: id, project };
      const found = await page(prisma.document, where, NEWEST_FIRST, args);
      return {
        ...found,
        nodes: found.nodes.map((row) => ({ ...row, name: row.title, deletedAt: row.deletedAt! })),
      };
    },
  },

  Mutation: {
    async restoreDocument(_, { id }, { prisma, policy, events }) {
      const { projectId } = await policy.require('restore', 'deletedDocument', id);
      await prisma.document.updateMany({ where: { id }, data: { deletedAt: null } });
      await events.publish('project', projectId);
      return policy.require('read', 'document', id);
    },
    async purgeDocument(_, { id }, { prisma, policy, events }) {
      const { projectId } = await policy.require('purge', 'deletedDocument', id);
      if (!(await prisma.document.deleteMany({ where: { id, ...IN_BIN } })).count) throw notFound();
      await events.publish('project', projectId);
      return id;
    },
    async restoreProject(_, { id }, { prisma, policy }) {
      await policy.require('restore', 'deletedProject', id);
      await prisma.project.updateMany({ where: { id }, data: { deletedAt: null } });
      return policy.require('read', 'project', id);
    },
    async purgeProject(_, { id }, { prisma, policy }) {
      await policy.require('purge', 'deletedProject', id);
      if (!(await prisma.project.deleteMany({ where: { id, ...IN_BIN } })).count) throw notFound();
      return id;
    },
  },
};
