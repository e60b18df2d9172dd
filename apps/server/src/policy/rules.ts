import type { CourseRole, ProjectRole, Role } from '../generated/prisma/client.ts';

type Grants<Holder> = Record<string, readonly Holder[]>;

/** Someone who both wrote a submission and teaches its course is its author. */
export type SubmissionRole = 'AUTHOR' | 'INSTRUCTOR';

/** Readers of a submission are viewers of its jobs. A requester is any reader who asked for this report. */
export type JobRole = ProjectRole | 'REQUESTER';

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
  document: inProject,
  job: {
    read: [...inProject.read, 'REQUESTER'],
    cancel: [...inProject.edit, 'REQUESTER'],
  } satisfies Grants<JobRole>,
  invitation: { read: ['OWNER'], manage: ['OWNER'] } satisfies Grants<ProjectRole>,
  course: inCourse,
  assignment: inCourse,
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
