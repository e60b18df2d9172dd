import { refuse } from '@sintez/core/derivation';
import { sha256 } from '../accounts/secrets.ts';
import { lockAssignment } from '../courses/assignments.ts';
import { frozenSnapshotOf, readingOf } from '../documents/content.ts';
import { designKind } from '../documents/kinds/index.ts';
import type { Assignment, Document, Project } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { addJob } from '../jobs/jobs.ts';
import { RULES } from '../policy/rules.ts';
import { keepVersion } from '../versions/keep.ts';
import { paperOf, verdictsToSubmit } from '../works/checking.ts';
import { announceTerms } from '../works/extensions.ts';
import { closedMessages, workMessages } from '../works/messages.ts';
import { taskIn } from '../works/stored.ts';
import { extensionsOf, termsFrom } from '../works/terms.ts';
import { gradingMessages } from './messages.ts';
import { latenessOf, scored } from './scoring.ts';
import { synthesisToSubmit } from './submitted-circuit.ts';

/** A text that cannot be read is handed in too: the instructor sees it with its diagnostics. */
async function freeze(context: Context, document: Document, isWork: boolean) {
  const { id: documentId, kind, title } = document;
  const snapshot = await frozenSnapshotOf(document, context);
  const spec = designKind(kind).asksForCircuit && !isWork && (await readingOf(document, context)).spec;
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

/** The work that the project holds. An assignment with a worksheet takes only its own, and any other takes none. */
async function workOf({ loaders, policy }: Context, assignment: Assignment, project: Project) {
  const own = await loaders.workIn(project.id);
  if (own ? own.assignmentId !== assignment.id : assignment.worksheet) refuse(workMessages.notTheWork());
  // A closed work is refused later, with the reason, unless the request only repeats the last one.
  return own
    ? policy.require('answer', 'work', own.id)
    : void (await policy.require('submit', 'project', project.id));
}

export async function submit(context: Context, assignment: Assignment, project: Project) {
  const { prisma, loaders, policy } = context;
  // The work is on time if the request was, however long the reading takes.
  const createdAt = new Date();
  const work = await workOf(context, assignment, project);
  const live = await loaders.documents(project.id);
  if (!live.length) refuse(gradingMessages.noDocuments());
  const documents = await Promise.all(live.map((document) => freeze(context, document, Boolean(work))));
  const authors = await authorsOf(context, assignment, project.id);
  // A search that has ended since the last request does not make the work new.
  const content = documents.map(({ data, synthesis }) => [data, synthesis?.work, synthesis?.stoppedAt]);
  const hash = sha256(JSON.stringify([authors, content]));
  const userIds = authors.map(({ userId }) => userId);
  const sheets = documents.map(({ data }) => ({ ...data, id: data.documentId }));
  const verdicts = work && (await verdictsToSubmit(context, paperOf(taskIn(work), work.worksheetId, sheets)));
  // Read before the transaction, which must not wait for a second connection.
  const [extensions, { penalty }] = await Promise.all([
    extensionsOf(loaders, assignment, userIds),
    latenessOf(loaders, assignment, { createdAt, attempt: Infinity }, userIds),
  ]);

  const submission = await prisma.$transaction(async (tx) => {
    await lockAssignment(tx, assignment.id);
    const last = await tx.submission.findFirst({
      where: { assignmentId: assignment.id, authors: { some: { OR: authors } } },
      orderBy: [{ attempt: 'desc' }, NEWEST_FIRST],
      include: { grades: { select: { reworkUntil: true }, orderBy: { revision: 'desc' }, take: 1 } },
    });
    // A request that came later has overtaken this one, and holds all that it would.
    if (last && (last.hash === hash || (last.projectId === project.id && last.createdAt > createdAt)))
      return last;
    const { closed } = termsFrom(
      assignment,
      extensions,
      last ? { ...last, ...last.grades[0] } : undefined,
      createdAt,
    );
    if (closed) throw new Refusal('CONFLICT', closedMessages[closed]());
    const created = await tx.submission.create({
      data: {
        assignmentId: assignment.id,
        projectId: project.id,
        workId: work?.id,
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
    if (verdicts) {
      await tx.grade.create({
        data: {
          submissionId: created.id,
          revision: 1,
          reason: 'SUBMITTED',
          ...scored(assignment, verdicts, {}, penalty),
        },
      });
      await tx.work.update({ where: { id: work.id }, data: { needsCosts: true }, select: { id: true } });
    }
    return created;
  });
  if (work) await keepVersion(prisma, { id: work.worksheetId, kind: 'WORKSHEET' });
  // The last attempt closes the worksheet.
  await announceTerms(context, assignment, userIds);
  return submission;
}
