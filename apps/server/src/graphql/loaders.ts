import type { PrismaClient } from '../generated/prisma/client.ts';
import { manyBy, oncePer, oneBy } from './batch.ts';

export const OLDEST_FIRST = { id: 'asc' } as const;
export const NEWEST_FIRST = { id: 'desc' } as const;

/** A family of loaders, one for each id of something else. */
function each<Loader>(make: (id: string) => Loader): (id: string) => Loader {
  const known = new Map<string, Loader>();
  return (id) => oncePer(known, id, () => make(id));
}

/** Batched reads for one operation. They hide what is deleted unless named for it, and do not ask the policy. */
export function createLoaders(prisma: PrismaClient) {
  const orderBy = OLDEST_FIRST;
  const deletedAt = null;
  const user = oneBy('id', (id) => prisma.user.findMany({ where: { id } }));

  return {
    /** For a foreign key, whose row is certain to exist. */
    person: async (id: string) => (await user(id))!,
    user,
    apiToken: oneBy('id', (id) => prisma.apiToken.findMany({ where: { id } })),

    project: oneBy('id', (id) => prisma.project.findMany({ where: { id, deletedAt } })),
    membershipOf: each((userId) =>
      oneBy('projectId', (projectId) =>
        prisma.projectMember.findMany({ where: { userId, projectId, project: { deletedAt } } }),
      ),
    ),
    projectMembers: manyBy('projectId', (projectId) =>
      prisma.projectMember.findMany({ where: { projectId }, orderBy }),
    ),
    invitation: oneBy('id', (id) => prisma.invitation.findMany({ where: { id } })),
    invitations: manyBy('projectId', (projectId) =>
      prisma.invitation.findMany({ where: { projectId, expiresAt: { gt: new Date() } }, orderBy }),
    ),

    document: oneBy('id', (id) => prisma.document.findMany({ where: { id, deletedAt } })),
    documents: manyBy('projectId', (projectId) =>
      prisma.document.findMany({ where: { projectId, deletedAt }, orderBy }),
    ),

    deletedProject: oneBy('id', (id) => prisma.project.findMany({ where: { id, deletedAt: { not: null } } })),
    deletedDocument: oneBy('id', (id) =>
      prisma.document.findMany({ where: { id, deletedAt: { not: null } } }),
    ),

    thread: oneBy('id', (id) => prisma.thread.findMany({ where: { id } })),
    openThreads: manyBy('documentId', (documentId) =>
      prisma.thread.findMany({ where: { documentId, resolvedAt: null }, select: { documentId: true } }),
    ),
    threadComment: oneBy('id', (id) => prisma.threadComment.findMany({ where: { id } })),
    threadComments: manyBy('threadId', (threadId) =>
      prisma.threadComment.findMany({ where: { threadId }, orderBy }),
    ),

    job: oneBy('id', (id) => prisma.job.findMany({ where: { id } })),
    /** By kind, and then by the id of a live or a submitted document. */
    latestJob: each((kind) =>
      oneBy('on', async (ids) => {
        const latest = await prisma.job.groupBy({
          by: ['documentId', 'submittedDocumentId'],
          where: { kind, OR: [{ documentId: ids }, { submittedDocumentId: ids }] },
          _max: { id: true },
        });
        const id = { in: latest.flatMap(({ _max }) => _max.id ?? []) };
        const jobs = await prisma.job.findMany({ where: { id } });
        return jobs.map((job) => ({ ...job, on: job.documentId ?? job.submittedDocumentId! }));
      }),
    ),
    jobFile: oneBy('jobId', (jobId) =>
      prisma.jobFile.findMany({ where: { jobId, expiresAt: { gt: new Date() } }, omit: { data: true } }),
    ),

    course: oneBy('id', (id) => prisma.course.findMany({ where: { id } })),
    enrolmentOf: each((userId) =>
      oneBy('courseId', (courseId) => prisma.courseMember.findMany({ where: { userId, courseId } })),
    ),
    group: oneBy('id', (id) => prisma.courseGroup.findMany({ where: { id }, include: { _count: true } })),
    team: oneBy('id', (id) => prisma.team.findMany({ where: { id }, include: { members: true } })),
    assignment: oneBy('id', (id) => prisma.assignment.findMany({ where: { id } })),
    assignments: manyBy('courseId', (courseId) =>
      prisma.assignment.findMany({ where: { courseId }, orderBy }),
    ),

    extensions: manyBy('assignmentId', (assignmentId) =>
      prisma.extension.findMany({ where: { assignmentId } }),
    ),

    work: oneBy('id', (id) => prisma.work.findMany({ where: { id } })),
    /** By project. The policy asks it of every project, so it is kept small. */
    workIn: oneBy('projectId', (projectId) =>
      prisma.work.findMany({
        where: { projectId },
        select: { id: true, projectId: true, assignmentId: true, worksheetId: true },
      }),
    ),
    /** By user, and then by assignment. */
    workOf: each((userId) =>
      oneBy('assignmentId', (assignmentId) =>
        prisma.workMember.findMany({ where: { userId, assignmentId } }),
      ),
    ),
    workMembers: manyBy('workId', (workId) =>
      prisma.workMember.findMany({ where: { workId }, orderBy: { userId: 'asc' } }),
    ),
    workSubmissions: manyBy('workId', async (workId) =>
      (await prisma.submission.findMany({ where: { workId }, orderBy: NEWEST_FIRST })).map((row) => ({
        ...row,
        workId: row.workId!,
      })),
    ),

    submission: oneBy('id', (id) => prisma.submission.findMany({ where: { id } })),
    /** By author: all their work in the course, newest first. */
    authorshipsIn: each((courseId) =>
      manyBy('userId', (userId) =>
        prisma.submissionAuthor.findMany({
          where: { userId, submission: { assignment: { courseId } } },
          include: { submission: true },
          orderBy: { submission: { attempt: 'desc' } },
        }),
      ),
    ),
    authors: manyBy('submissionId', (submissionId) =>
      prisma.submissionAuthor.findMany({ where: { submissionId }, orderBy: { userId: 'asc' } }),
    ),
    submittedDocument: oneBy('id', (id) => prisma.submittedDocument.findMany({ where: { id } })),
    submittedDocuments: manyBy('submissionId', (submissionId) =>
      prisma.submittedDocument.findMany({ where: { submissionId }, orderBy }),
    ),
    comments: manyBy('submissionId', (submissionId) =>
      prisma.comment.findMany({ where: { submissionId }, orderBy }),
    ),
    grades: manyBy('submissionId', (submissionId) =>
      prisma.grade.findMany({ where: { submissionId }, orderBy: { revision: 'desc' } }),
    ),
  };
}

export type Loaders = ReturnType<typeof createLoaders>;
