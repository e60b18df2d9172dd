import type { CourseRole, Help, ProjectRole, Role } from '../generated/prisma/client.ts';

type Grants<Holder> = Record<string, readonly Holder[]>;

/** Someone who both wrote a submission and teaches its course is its author. */
export type SubmissionRole = 'AUTHOR' | 'INSTRUCTOR';

/** Readers of a submission are viewers of its jobs. A requester is any reader who asked for this report or control search. */
export type JobRole = ProjectRole | 'REQUESTER';

/** The author of a comment, or of a thread's first comment, for as long as they are in the project. */
export type ThreadRole = ProjectRole | 'AUTHOR';

/** A member of a work has the role of the help that its assignment gives. */
export type WorkRole = Help | 'INSTRUCTOR';

const inProject = {
  read: ['OWNER', 'EDITOR', 'VIEWER'],
  edit: ['OWNER', 'EDITOR'],
  submit: ['OWNER', 'EDITOR'],
  manage: ['OWNER'],
} as const satisfies Grants<ProjectRole>;

const inCourse = {
  read: ['INSTRUCTOR', 'STUDENT'],
  teach: ['INSTRUCTOR'],
  submit: ['STUDENT'],
} as const satisfies Grants<CourseRole>;

/** Who may do what: for each subject and action, the roles that allow it. Whoever has no role may do nothing. */
export const RULES = {
  apiToken: { read: ['OWNER'], manage: ['OWNER'] },
  project: inProject,
  document: { ...inProject, comment: inProject.read },
  deletedProject: { read: ['OWNER'], restore: ['OWNER'], purge: ['OWNER'] } satisfies Grants<ProjectRole>,
  deletedDocument: { read: inProject.edit, restore: inProject.edit, purge: inProject.manage },
  thread: {
    read: [...inProject.read, 'AUTHOR'],
    reply: [...inProject.read, 'AUTHOR'],
    resolve: [...inProject.edit, 'AUTHOR'],
  } satisfies Grants<ThreadRole>,
  threadComment: { read: [...inProject.read, 'AUTHOR'], edit: ['AUTHOR'] } satisfies Grants<ThreadRole>,
  job: {
    read: [...inProject.read, 'REQUESTER'],
    cancel: [...inProject.edit, 'REQUESTER'],
  } satisfies Grants<JobRole>,
  invitation: { read: ['OWNER'], manage: ['OWNER'] } satisfies Grants<ProjectRole>,
  course: inCourse,
  assignment: inCourse,
  work: {
    read: ['NONE', 'VERDICTS', 'SOLVER', 'INSTRUCTOR'],
    answer: ['NONE', 'VERDICTS', 'SOLVER'],
    seeVerdicts: ['VERDICTS', 'SOLVER', 'INSTRUCTOR'],
    solve: ['SOLVER', 'INSTRUCTOR'],
  } satisfies Grants<WorkRole>,
  submission: {
    read: ['AUTHOR', 'INSTRUCTOR'],
    comment: ['AUTHOR', 'INSTRUCTOR'],
    grade: ['INSTRUCTOR'],
  } satisfies Grants<SubmissionRole>,
  submittedDocument: { read: ['AUTHOR', 'INSTRUCTOR'] } satisfies Grants<SubmissionRole>,
} as const;

/** What an account's own role allows, whatever it is a member of. */
export const SERVER_RULES = {
  manageAccounts: ['ADMINISTRATOR'],
  createCourse: ['ADMINISTRATOR', 'INSTRUCTOR'],
} as const satisfies Grants<Role>;

export type Subject = keyof typeof RULES;
export type Action<Of extends Subject> = keyof (typeof RULES)[Of] | 'read';
