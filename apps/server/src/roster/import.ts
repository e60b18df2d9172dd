import { plainText, refuse, type Message } from '@sintez/core/derivation';
import { createInvitedAccounts } from '../accounts/reset-link.ts';
import { changeCourse } from '../courses/members.ts';
import type { Transaction } from '../database/client.ts';
import type { QueryPreviewRosterArgs, ResetLink } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { line } from '../graphql/input.ts';
import { LIMITS } from './limits.ts';
import { rosterMessages, rowMessages } from './messages.ts';
import { planRoster, type Plan } from './plan.ts';

async function read({ policy, compute }: Context, { courseId, file, group }: QueryPreviewRosterArgs) {
  await policy.require('teach', 'course', courseId);
  const bytes = Buffer.from(file, 'base64');
  if (bytes.length > LIMITS.kilobytes * 1024) refuse(rosterMessages.tooLarge(LIMITS));
  if (/[^\w+/=\r\n-]/.test(file)) refuse(rosterMessages.notBase64());
  return compute('readRoster', { bytes: new Uint8Array(bytes), group: group?.trim() ? line(group) : null });
}

const presented = ({ locale }: Context, notes: Message[], plan: Plan, links?: Map<string, ResetLink>) => ({
  ...plan,
  notes: notes.map((note) => plainText(note, locale)),
  rows: plan.rows.map((row) => ({
    ...row,
    reason: plainText(row.reason, locale),
    link: row.action === 'CREATE' ? links?.get(row.email) : null,
  })),
});

export async function previewRoster(context: Context, args: QueryPreviewRosterArgs) {
  const { entries, notes } = await read(context, args);
  return presented(context, notes, await planRoster(context.prisma, args.courseId, entries));
}

async function enrol(tx: Transaction, courseId: string, { rows, newGroups, newTeams }: Plan): Promise<void> {
  const changed = rows.filter(({ action }) => ['CREATE', 'ENROL', 'MOVE'].includes(action));
  await tx.courseGroup.createMany({ data: newGroups.map((name) => ({ courseId, name })) });
  await tx.team.createMany({ data: newTeams.map((name) => ({ courseId, name })) });
  const users = await tx.user.findMany({ where: { email: { in: changed.map(({ email }) => email) } } });
  const idBy = new Map(users.map(({ email, id }) => [email, id]));
  const userIds = changed.map(({ email }) => idBy.get(email)!);
  await tx.courseMember.createMany({
    data: userIds.map((userId) => ({ courseId, userId, role: 'STUDENT' as const })),
    skipDuplicates: true,
  });
  await tx.$executeRaw`
    update "CourseMember" as member set
      "groupId" = (select id from "CourseGroup" where "courseId" = ${courseId} and name = given.group_name),
      "teamId" = (select id from "Team" where "courseId" = ${courseId} and name = given.team_name)
    from unnest(
      ${userIds}::text[], ${changed.map(({ group }) => group ?? '')}::text[], ${changed.map(({ team }) => team ?? '')}::text[]
    ) as given (user_id, group_name, team_name)
    where member."courseId" = ${courseId} and member."userId" = given.user_id`;
}

export async function importRoster(context: Context, args: QueryPreviewRosterArgs) {
  const { entries, notes } = await read(context, args);
  return changeCourse(context, args.courseId, async (tx) => {
    const plan = await planRoster(tx, args.courseId, entries);
    const newcomers = plan.rows.filter(({ action }) => action === 'CREATE');
    const links = await createInvitedAccounts(tx, context.config, newcomers);
    // Someone may have signed up since the plan was made.
    for (const row of newcomers.filter(({ email }) => !links.has(email)))
      Object.assign(row, { action: 'ENROL', reason: rowMessages.enrol() });
    await enrol(tx, args.courseId, plan);
    return presented(context, notes, plan, links);
  });
}
