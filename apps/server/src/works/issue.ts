import { plainText, refuse } from '@sintez/core/derivation';
import { worksheetSnapshot } from '@sintez/documents';
import { Mutex } from 'async-mutex';
import { lockAssignment } from '../courses/assignments.ts';
import type { Transaction } from '../database/client.ts';
import { hashOf } from '../database/hash.ts';
import { addDocument } from '../documents/create.ts';
import type { Assignment } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { asJson } from '../jobs/work.ts';
import { workMessages } from './messages.ts';
import { worksheetIn } from './stored.ts';

/** So many are made in one transaction, and in one turn of a thread. */
const BATCH = 20;

interface Party {
  teamId: string | null;
  userIds: string[];
  /** The work that their team has already. */
  work?: { id: string; projectId: string };
}

/** The students who have no variant, alone or by teams. With `userId`, only that student's party. */
async function partiesOf(
  database: Transaction,
  { id, courseId, byTeams }: Assignment,
  userId?: string,
): Promise<Party[]> {
  const members = await database.courseMember.findMany({
    where: { courseId, role: 'STUDENT', user: { works: { none: { assignmentId: id } } } },
    orderBy: { id: 'asc' },
  });
  const works = byTeams
    ? await database.work.findMany({
        where: { assignmentId: id },
        select: { id: true, projectId: true, teamId: true },
      })
    : [];
  const parties = new Map<string, Party>();
  for (const member of members) {
    const teamId = byTeams ? member.teamId : null;
    const party = parties.get(teamId ?? member.id) ?? {
      teamId,
      userIds: [],
      work: works.find((work) => teamId && work.teamId === teamId),
    };
    party.userIds.push(member.userId);
    parties.set(teamId ?? member.id, party);
  }
  return [...parties.values()].filter(({ userIds }) => !userId || userIds.includes(userId));
}

async function join(
  tx: Transaction,
  assignmentId: string,
  work: NonNullable<Party['work']>,
  userIds: string[],
): Promise<void> {
  await tx.workMember.createMany({
    data: userIds.map((userId) => ({ workId: work.id, assignmentId, userId })),
  });
  // Nobody owns the project, so nobody can invite an outsider to it, or delete it.
  const data = userIds.map((userId) => ({ projectId: work.projectId, userId, role: 'EDITOR' as const }));
  await tx.projectMember.createMany({ data, skipDuplicates: true });
}

/** Issues to some parties. Returns false when there are none left. If another process came between, it issues nothing. */
async function issueSome(context: Context, assignmentId: string, userId?: string): Promise<boolean> {
  const { prisma, compute, locale } = context;
  const assignment = await prisma.assignment.findUniqueOrThrow({ where: { id: assignmentId } });
  const settings = worksheetIn(assignment) ?? refuse(workMessages.noWorksheet());
  const parties = (await partiesOf(prisma, assignment, userId)).slice(0, BATCH);
  if (!parties.length) return false;
  const issued = await prisma.work.findMany({
    where: { assignmentId },
    select: { fingerprint: true },
    orderBy: { number: 'asc' },
  });
  const taken = issued.map(({ fingerprint }) => fingerprint);
  const drawn = await compute('issue', {
    settings,
    count: parties.filter(({ work }) => !work).length,
    taken,
  });

  await prisma.$transaction(
    async (tx) => {
      await lockAssignment(tx, assignmentId);
      const now = (await partiesOf(tx, assignment, userId)).slice(0, BATCH);
      let number = await tx.work.count({ where: { assignmentId } });
      const current = await tx.assignment.findUniqueOrThrow({ where: { id: assignmentId } });
      if (number !== taken.length || hashOf([now, current]) !== hashOf([parties, assignment])) return;
      for (const { teamId, userIds, work: known } of parties) {
        let work = known;
        if (!work) {
          const { task, fingerprint } = drawn.shift()!;
          const { id: projectId } = await tx.project.create({ data: { name: assignment.title } });
          const sheet = {
            projectId,
            title: plainText(workMessages.worksheet(), locale),
            snapshot: worksheetSnapshot(),
          };
          const { id: worksheetId } = await addDocument({ ...context, viewer: null }, tx, sheet);
          const data = {
            assignmentId,
            number: ++number,
            teamId,
            projectId,
            worksheetId,
            fingerprint,
            origin: task.origin,
          };
          work = await tx.work.create({
            data: { ...data, task: asJson(task) },
            select: { id: true, projectId: true },
          });
        }
        await join(tx, assignmentId, work, userIds);
      }
    },
    { timeout: 60_000 },
  );
  return true;
}

/** A class that starts at once waits here, and not for the database's lock with a connection each. */
const turns = new Mutex();

/** Gives a variant to one student's party, or to all who have none. */
export async function issueVariants(
  context: Context,
  { id, courseId }: Assignment,
  userId?: string,
): Promise<void> {
  while (await turns.runExclusive(() => issueSome(context, id, userId)));
  await context.events.publish('course', courseId);
}
