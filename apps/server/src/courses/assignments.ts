import { refuse } from '@sintez/core/derivation';
import type { Transaction } from '../database/client.ts';
import { Prisma, type PrismaClient } from '../generated/prisma/client.ts';
import type { AssignmentInput } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { limited, line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { asJson } from '../jobs/work.ts';
import { notFound } from '../policy/policy.ts';
import { announceTerms, MAX_ATTEMPTS } from '../works/extensions.ts';
import { workMessages } from '../works/messages.ts';
import { worksheetOf } from '../works/settings.ts';
import { worksheetIn } from '../works/stored.ts';
import { courseMessages } from './messages.ts';

const HIGHEST_SCALE = 1000;

async function settingsOf(context: Context, input: AssignmentInput) {
  const {
    title,
    description = '',
    dueAt = null,
    opensAt = null,
    maxScore = 0,
    latePenalty = 0,
    maxAttempts = null,
  } = input;
  if (maxScore <= 0 || maxScore > HIGHEST_SCALE) refuse(courseMessages.maxScore({ most: HIGHEST_SCALE }));
  if (latePenalty < 0 || latePenalty > 1) refuse(workMessages.penalty());
  if (maxAttempts !== null && (maxAttempts < 1 || maxAttempts > MAX_ATTEMPTS))
    refuse(workMessages.attempts({ least: 1, most: MAX_ATTEMPTS }));
  if (opensAt && dueAt && dueAt <= opensAt) refuse(workMessages.dates());
  const { acceptsLate, byTeams, help } = input;
  return {
    title: line(title, fieldNames.title()),
    description: limited(description.trim(), fieldNames.description()),
    ...{ opensAt, dueAt, maxScore, acceptsLate, latePenalty, maxAttempts, byTeams, help },
    worksheet: input.worksheet ? asJson(await worksheetOf(context, input.worksheet)) : Prisma.DbNull,
  };
}

/** A worksheet is scored the moment it is handed in, so its marks wait to be released. */
export async function createAssignment(context: Context, courseId: string, input: AssignmentInput) {
  const data = {
    courseId,
    ...(await settingsOf(context, input)),
    ...(input.worksheet && { releasedAt: null }),
  };
  return context.prisma.assignment.create({ data });
}

export async function updateAssignment(context: Context, id: string, input: AssignmentInput) {
  const data = await settingsOf(context, input);
  const assignment = await context.prisma.$transaction(async (tx) => {
    await lockAssignment(tx, id);
    const { _count, ...last } = await tx.assignment.findUniqueOrThrow({
      where: { id },
      include: { _count: true },
    });
    if (worksheetIn(last)?.template !== input.worksheet?.template && _count.works + _count.submissions)
      throw new Refusal('CONFLICT', workMessages.templateFixed());
    const held = input.worksheet && !last.worksheet && { releasedAt: null };
    return tx.assignment.update({ where: { id }, data: { ...data, ...held } });
  });
  await announceTerms(context, assignment);
  return assignment;
}

/** Submitting to an assignment and deleting it take turns. */
export async function lockAssignment(tx: Transaction, id: string): Promise<void> {
  if (!(await tx.$executeRaw`select from "Assignment" where id = ${id} for update`)) throw notFound();
}

export const deleteAssignment = (prisma: PrismaClient, id: string) =>
  prisma.$transaction(async (tx) => {
    await lockAssignment(tx, id);
    if (await tx.submission.count({ where: { assignmentId: id } }))
      throw new Refusal('CONFLICT', courseMessages.hasSubmissions());
    // What students have begun is theirs to keep.
    await tx.project.deleteMany({
      where: {
        work: { assignmentId: id, editedAt: null },
        documents: { every: { kind: 'WORKSHEET', editors: { none: {} } } },
      },
    });
    await tx.projectMember.updateMany({
      where: { project: { work: { assignmentId: id } } },
      data: { role: 'OWNER' },
    });
    await tx.assignment.delete({ where: { id } });
  });
