import type { Specification } from '@sintez/core/boolean';
import { refuse } from '@sintez/core/derivation';
import { sha256 } from '../accounts/secrets.ts';
import { lockAssignment } from '../courses/assignments.ts';
import { readingOf, snapshotOf } from '../documents/content.ts';
import { Prisma, type Assignment, type Document, type Project } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { asJson } from '../jobs/run-synthesis.ts';
import { RULES } from '../policy/rules.ts';
import { storedIn } from '../synthesis/stored.ts';
import { gradingMessages } from './messages.ts';

/** The team's latest circuit for these very functions. One still being improved is passed over. */
async function circuitFor({ prisma, compute }: Context, documentId: string, spec: Specification) {
  const synthesis = await prisma.synthesis.findFirst({
    where: {
      documentId,
      status: { in: ['DONE', 'CANCELLED'] },
      circuit: { not: Prisma.DbNull },
      spec: { equals: asJson(spec) },
    },
    orderBy: NEWEST_FIRST,
  });
  const { circuit, target } = synthesis ? storedIn(synthesis) : {};
  if (!synthesis || !circuit || !target) return undefined;
  await compute('verify', { spec, target, circuit });
  return { circuit: asJson(circuit), target: asJson(target), proven: synthesis.proven };
}

/** A text that cannot be read is handed in too: the instructor sees it with its diagnostics. */
async function freeze(context: Context, document: Document) {
  const { id: documentId, kind, title } = document;
  const snapshot = await snapshotOf(document, context);
  const { spec } = await readingOf(document, context);
  return { documentId, kind, title, snapshot, ...(spec && (await circuitFor(context, documentId, spec))) };
}

/** Those members who could have submitted the project themselves. */
const authorsOf = ({ prisma }: Context, { courseId }: Assignment, projectId: string) =>
  prisma.projectMember.findMany({
    where: {
      projectId,
      role: { in: [...RULES.project.submit] },
      user: { enrolments: { some: { courseId, role: { in: [...RULES.course.submit] } } } },
    },
    select: { userId: true },
    orderBy: { userId: 'asc' },
  });

export async function submit(context: Context, assignment: Assignment, project: Project) {
  const { prisma, events, loaders, policy } = context;
  // The work is on time if the request was, however long the reading takes.
  const createdAt = new Date();
  const live = await loaders.documents(project.id);
  if (!live.length) refuse(gradingMessages.noDocuments());
  const documents = await Promise.all(live.map((document) => freeze(context, document)));
  const authors = await authorsOf(context, assignment, project.id);
  const hash = sha256(JSON.stringify([authors, documents]));

  const submission = await prisma.$transaction(async (tx) => {
    await lockAssignment(tx, assignment.id);
    const last = await tx.submission.findFirst({
      where: { assignmentId: assignment.id, authors: { some: { OR: authors } } },
      orderBy: [{ attempt: 'desc' }, NEWEST_FIRST],
    });
    if (last?.hash === hash) return last;
    return tx.submission.create({
      data: {
        assignmentId: assignment.id,
        projectId: project.id,
        projectName: project.name,
        submittedById: policy.user.id,
        attempt: (last?.attempt ?? 0) + 1,
        hash,
        createdAt,
        authors: { create: authors },
        documents: { create: documents },
      },
    });
  });
  await events.publish('course', assignment.courseId);
  return submission;
}
