import type { WorkLinkFragment } from '../generated/graphql.ts';

export const assignmentPath = (courseId: string, id: string) => `/courses/${courseId}/assignments/${id}`;

export const worksheetPath = ({ project, worksheet }: WorkLinkFragment) =>
  `/projects/${project.id}/documents/${worksheet.id}`;
