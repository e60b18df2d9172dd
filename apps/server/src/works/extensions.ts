import { refuse } from '@sintez/core/derivation';
import type { Assignment } from '../generated/prisma/client.ts';
import type { MutationSetExtensionArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { notFound } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { workMessages } from './messages.ts';

export const MAX_ATTEMPTS = 1000;

/** Makes open worksheets and their projects ask the policy again: all of an assignment's, or those of some students' teams. */
export async function announceTerms(
  { prisma, events }: Services,
  { id, courseId }: Assignment,
  userIds?: string[],
): Promise<void> {
  const members = await prisma.workMember.findMany({
    where: { assignmentId: id, ...(userIds && { work: { members: { some: { userId: { in: userIds } } } } }) },
    include: { work: { select: { projectId: true } } },
  });
  const projectIds = new Set(members.map(({ work }) => work.projectId));
  const concerned = new Set(userIds && [...userIds, ...members.map(({ userId }) => userId)]);
  await Promise.all([
    events.publish(userIds ? 'class-work' : 'course', courseId),
    ...[...concerned].map((userId) => events.publish('own-work', userId)),
    ...[...projectIds].map((projectId) => events.publish('project', projectId)),
    ...members.map(({ userId }) => events.publish('access', userId)),
  ]);
}

export async function setExtension(
  context: Context,
  assignment: Assignment,
  args: MutationSetExtensionArgs,
): Promise<void> {
  const { prisma, loaders } = context;
  const { assignmentId, userId, dueAt = null, extraAttempts = 0 } = args;
  if (!(await loaders.enrolmentOf(userId)(assignment.courseId))) throw notFound();
  if (extraAttempts < 0 || extraAttempts > MAX_ATTEMPTS)
    refuse(workMessages.attempts({ least: 0, most: MAX_ATTEMPTS }));
  const [key, update] = [
    { assignmentId, userId },
    { dueAt, extraAttempts },
  ];
  if (dueAt || extraAttempts)
    await prisma.extension.upsert({
      where: { assignmentId_userId: key },
      create: { ...key, ...update },
      update,
    });
  else await prisma.extension.deleteMany({ where: key });
  await announceTerms(context, assignment, [userId]);
}
