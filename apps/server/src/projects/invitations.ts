import { refuse } from '@sintez/core/derivation';
import { daysFromNow, newSecret } from '../accounts/secrets.ts';
import type { Transaction } from '../database/client.ts';
import type { ProjectRole } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import type { Services } from '../services.ts';
import { lockProject } from './members.ts';
import { projectMessages } from './messages.ts';

const INVITATION_DAYS = 14;

export async function createInvitation({ prisma, events }: Services, projectId: string, role: ProjectRole) {
  if (role === 'OWNER') refuse(projectMessages.ownerInvitation());
  const data = { projectId, role, token: newSecret(), expiresAt: daysFromNow(INVITATION_DAYS) };
  const invitation = await prisma.invitation.create({ data });
  await events.publish('project', projectId);
  return invitation;
}

export const findInvitation = (db: Transaction, token: string) =>
  db.invitation.findFirst({ where: { token, expiresAt: { gt: new Date() }, project: { deletedAt: null } } });

/** Returns the project's id. */
export async function acceptInvitation({ prisma, events }: Services, token: string, userId: string) {
  const projectId = await prisma.$transaction(async (tx) => {
    const seen = await findInvitation(tx, token);
    if (seen) await lockProject(tx, seen.projectId);
    // A removal may have revoked the link while this waited for the lock.
    const invitation = seen && (await findInvitation(tx, token));
    if (!invitation) throw new Refusal('NOT_FOUND', projectMessages.badInvitation());
    const { projectId, role } = invitation;
    await tx.projectMember.createMany({ data: { projectId, userId, role }, skipDuplicates: true });
    await tx.projectMember.updateMany({ where: { projectId, userId, role: 'VIEWER' }, data: { role } });
    return projectId;
  });
  // A viewer who became an editor has a read-only socket open.
  await Promise.all([events.publish('access', userId), events.publish('project', projectId)]);
  return projectId;
}
