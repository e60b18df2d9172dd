import { refuse } from '@sintez/core/derivation';
import type { Transaction } from '../database/client.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import type { AssignmentInput } from '../generated/resolvers.ts';
import { Refusal } from '../graphql/errors.ts';
import { limited, line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { notFound } from '../policy/policy.ts';
import { courseMessages } from './messages.ts';

const HIGHEST_SCALE = 1000;

export function settingsOf({ title, description = '', dueAt = null, maxScore = 0 }: AssignmentInput) {
  if (maxScore <= 0 || maxScore > HIGHEST_SCALE) refuse(courseMessages.maxScore({ most: HIGHEST_SCALE }));
  return {
    title: line(title, fieldNames.title()),
    description: limited(description.trim(), fieldNames.description()),
    dueAt,
    maxScore,
  };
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
    await tx.assignment.delete({ where: { id } });
  });
