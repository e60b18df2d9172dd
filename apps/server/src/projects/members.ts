import type { Transaction } from '../database/client.ts';
import type { ProjectRole } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notFound } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { projectMessages } from './messages.ts';

type Member = { projectId: string; userId: string };

/** Changes to one project's members take turns. */
export async function lockProject(tx: Transaction, id: string): Promise<void> {
  await tx.$executeRaw`select from "Project" where id = ${id} for no key update`;
}

async function changeMember(
  { prisma, events }: Services,
  { projectId, userId }: Member,
  change: (tx: Transaction) => Promise<{ count: number }>,
): Promise<void> {
  await prisma.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    if (!(await change(tx)).count) throw notFound();
    if (!(await tx.projectMember.count({ where: { projectId, role: 'OWNER' } })))
      throw new Refusal('CONFLICT', projectMessages.lastOwner());
  });
  await Promise.all([events.publish('access', userId), events.publish('project', projectId)]);
}

export const leaveProject = (services: Services, member: Member) =>
  changeMember(services, member, (tx) => tx.projectMember.deleteMany({ where: member }));

/** The links go too, since the person may hold one. */
export const removeMember = (services: Services, member: Member) =>
  changeMember(services, member, async (tx) => {
    await tx.invitation.deleteMany({ where: { projectId: member.projectId } });
    return tx.projectMember.deleteMany({ where: member });
  });

export const setMemberRole = (services: Services, member: Member, role: ProjectRole) =>
  changeMember(services, member, async (tx) => {
    if (role === 'VIEWER')
      await tx.invitation.deleteMany({ where: { projectId: member.projectId, role: 'EDITOR' } });
    return tx.projectMember.updateMany({ where: member, data: { role } });
  });

/** Makes the sockets of all the project's members ask the policy again. */
export async function announceDeletion({ prisma, events }: Services, projectId: string): Promise<void> {
  const members = await prisma.projectMember.findMany({ where: { projectId } });
  await Promise.all(members.map(({ userId }) => events.publish('access', userId)));
  await events.publish('project', projectId);
}
