import type { Loaders } from '../graphql/loaders.ts';
import type { Subject, SubmissionRole } from './rules.ts';

export type Row<Of extends Subject> = NonNullable<Awaited<ReturnType<Loaders[Of]>>>;

type RoleFinders = { [Of in Subject]: (row: Row<Of>) => Promise<string | undefined> };

/** How a user's role towards each kind of row is found. */
export function rolesOf(userId: string, loaders: Loaders): RoleFinders {
  const inProject = async (id: string) => (await loaders.membershipOf(userId)(id))?.role;
  const inCourse = async (id: string) => (await loaders.enrolmentOf(userId)(id))?.role;

  return {
    apiToken: async (token) => (token.userId === userId ? 'OWNER' : undefined),
    project: ({ id }) => inProject(id),
    invitation: ({ projectId }) => inProject(projectId),
    document: ({ projectId }) => inProject(projectId),
    async synthesis({ documentId }) {
      const document = await loaders.document(documentId);
      return document ? inProject(document.projectId) : undefined;
    },
    course: ({ id }) => inCourse(id),
    assignment: ({ courseId }) => inCourse(courseId),
    async submission({ id, assignmentId }): Promise<SubmissionRole | undefined> {
      const [assignment, authors] = await Promise.all([
        loaders.assignment(assignmentId),
        loaders.authors(id),
      ]);
      const role = assignment && (await inCourse(assignment.courseId));
      if (role && authors.some((author) => author.userId === userId)) return 'AUTHOR';
      return role === 'INSTRUCTOR' ? role : undefined;
    },
  };
}
