import type { Assignment, ProjectRole } from '../generated/prisma/client.ts';
import type { Loaders } from '../graphql/loaders.ts';
import { termsOfWork } from '../works/terms.ts';
import {
  RULES,
  type JobRole,
  type Subject,
  type SubmissionRole,
  type ThreadRole,
  type WorkRole,
} from './rules.ts';

/** Those that a mere reader may start, and so may stop. */
const OWN_JOBS = ['Report', 'ControlOptimization', 'ControlComparison'];

export type Row<Of extends Subject> = NonNullable<Awaited<ReturnType<Loaders[Of]>>>;

type RoleFinders = { [Of in Subject]: (row: Row<Of>) => Promise<string | undefined> };

export async function maySolveIn(
  userId: string,
  loaders: Loaders,
  projectId: string | null,
): Promise<boolean> {
  const work = projectId && (await loaders.workIn(projectId));
  if (!work) return true;
  const role = await rolesOf(userId, loaders).work(work as Row<'work'>);
  return RULES.work.solve.some((own) => own === role);
}

/** How a user's role towards each kind of row is found. */
export function rolesOf(userId: string, loaders: Loaders): RoleFinders {
  const inCourse = async (id: string) => (await loaders.enrolmentOf(userId)(id))?.role;

  async function inAssignment({ courseId, opensAt }: Assignment) {
    const role = await inCourse(courseId);
    return role === 'STUDENT' && opensAt && opensAt > new Date() ? undefined : role;
  }

  async function inWork({
    id,
    assignmentId,
  }: {
    id: string;
    assignmentId: string;
  }): Promise<WorkRole | undefined> {
    const [assignment, member] = await Promise.all([
      loaders.assignment(assignmentId),
      loaders.workOf(userId)(assignmentId),
    ]);
    const role = assignment && (await inAssignment(assignment));
    return role === 'INSTRUCTOR' ? role : role && member?.workId === id ? assignment.help : undefined;
  }

  /** An assignment's project is read by the instructors, and edited by its members for as long as it is open. */
  async function inProject(id: string): Promise<ProjectRole | undefined> {
    const [membership, work] = await Promise.all([loaders.membershipOf(userId)(id), loaders.workIn(id)]);
    if (!work) return membership?.role;
    const role = await inWork(work);
    return role && (role !== 'INSTRUCTOR' && (await termsOfWork(loaders, work)).open ? 'EDITOR' : 'VIEWER');
  }

  async function inDocument(id: string) {
    const document = await loaders.document(id);
    return document ? inProject(document.projectId) : undefined;
  }

  async function inThread(
    { documentId }: Row<'thread'>,
    comment?: Row<'threadComment'>,
  ): Promise<ThreadRole | undefined> {
    const role = await inDocument(documentId);
    return role && comment?.authorId === userId ? 'AUTHOR' : role;
  }

  async function inSubmission({ id, assignmentId }: Row<'submission'>): Promise<SubmissionRole | undefined> {
    const [assignment, authors] = await Promise.all([loaders.assignment(assignmentId), loaders.authors(id)]);
    const role = assignment && (await inCourse(assignment.courseId));
    if (role && authors.some((author) => author.userId === userId)) return 'AUTHOR';
    return role === 'INSTRUCTOR' ? role : undefined;
  }

  async function submittedDocument({ submissionId }: Row<'submittedDocument'>) {
    const submission = await loaders.submission(submissionId);
    return submission ? inSubmission(submission) : undefined;
  }

  async function inDocumentOf({ documentId, submittedDocumentId }: Row<'job'>): Promise<JobRole | undefined> {
    if (documentId) return inDocument(documentId);
    const submitted = await loaders.submittedDocument(submittedDocumentId!);
    return submitted && (await submittedDocument(submitted)) ? 'VIEWER' : undefined;
  }

  async function projectOf({ documentId, submittedDocumentId }: Row<'job'>) {
    if (documentId) return (await loaders.document(documentId))?.projectId ?? null;
    const submitted = await loaders.submittedDocument(submittedDocumentId!);
    return (await loaders.submission(submitted!.submissionId))!.projectId;
  }

  return {
    apiToken: async (token) => (token.userId === userId ? 'OWNER' : undefined),
    project: ({ id }) => inProject(id),
    invitation: ({ projectId }) => inProject(projectId),
    document: ({ projectId }) => inProject(projectId),
    deletedProject: async ({ id }) =>
      (await loaders.projectMembers(id)).find((member) => member.userId === userId)?.role,
    deletedDocument: ({ projectId }) => inProject(projectId),
    thread: async (thread) => inThread(thread, (await loaders.threadComments(thread.id))[0]),
    async threadComment(comment) {
      const thread = await loaders.thread(comment.threadId);
      return thread ? inThread(thread, comment) : undefined;
    },
    async job(job) {
      const role = await inDocumentOf(job);
      const isOwn = job.requestedById === userId;
      // What an instructor works out of a student's document is withheld with the solver.
      if (
        !role ||
        !((isOwn && job.kind === 'Report') || (await maySolveIn(userId, loaders, await projectOf(job))))
      )
        return undefined;
      return isOwn && OWN_JOBS.includes(job.kind) ? 'REQUESTER' : role;
    },
    course: ({ id }) => inCourse(id),
    assignment: inAssignment,
    work: inWork,
    submission: inSubmission,
    submittedDocument,
  };
}
