import { refuse } from '@sintez/core/derivation';
import { sha256 } from '../accounts/secrets.ts';
import { lockAssignment } from '../courses/assignments.ts';
import { frozenSnapshotOf, readingOf } from '../documents/content.ts';
import { designKind } from '../documents/kinds/index.ts';
import type { Assignment, Document, Project } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { addJob } from '../jobs/jobs.ts';
import { RULES } from '../policy/rules.ts';
import { gradingMessages } from './messages.ts';
import { synthesisToSubmit } from './submitted-circuit.ts';

/** A text that cannot be read is handed in too: the instructor sees it with its diagnostics. */
async function freeze(context: Context, document: Document) {
  const { id: documentId, kind, title } = document;
  const snapshot = await frozenSnapshotOf(document, context);
  const spec = designKind(kind).asksForCircuit && (await readingOf(document, context)).spec;
  const synthesis = spec ? await synthesisToSubmit(context, documentId, spec) : null;
  return { data: { documentId, kind, title, snapshot }, synthesis };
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
  // A search that has ended since the last request does not make the work new.
  const content = documents.map(({ data, synthesis }) => [data, synthesis?.work, synthesis?.stoppedAt]);
  const hash = sha256(JSON.stringify([authors, content]));

  const submission = await prisma.$transaction(async (tx) => {
    await lockAssignment(tx, assignment.id);
    const last = await tx.submission.findFirst({
      where: { assignmentId: assignment.id, authors: { some: { OR: authors } } },
      orderBy: [{ attempt: 'desc' }, NEWEST_FIRST],
    });
    if (last?.hash === hash) return last;
    const created = await tx.submission.create({
      data: {
        assignmentId: assignment.id,
        projectId: project.id,
        projectName: project.name,
        submittedById: policy.user.id,
        attempt: (last?.attempt ?? 0) + 1,
        hash,
        createdAt,
        authors: { create: authors },
      },
    });
    for (const { data, synthesis } of documents) {
      const { id } = await tx.submittedDocument.create({ data: { ...data, submissionId: created.id } });
      const owner = { submittedDocumentId: id, requestedById: policy.user.id };
      if (synthesis) await addJob(tx, owner, synthesis.work, synthesis.outcome);
    }
    return created;
  });
  await events.publish('course', assignment.courseId);
  return submission;
}
