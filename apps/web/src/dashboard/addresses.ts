import type { RowWorkFragment, Stage } from '../generated/graphql.ts';

export const STAGES = [
  'NOT_STARTED',
  'WORKING',
  'SUBMITTED',
  'RETURNED',
  'GRADED',
] as const satisfies Stage[];

/** The filters travel in the address from the dashboard to the review, whose queue they choose. */
export const filterIn = (query: Pick<URLSearchParams, 'get'>) => ({
  groupId: query.get('groupId') || undefined,
  stage: STAGES.find((stage) => stage === query.get('stage')),
  mistake: query.get('mistake') || undefined,
  name: query.get('name') || undefined,
});

export type Filter = ReturnType<typeof filterIn>;

export function withQuery(path: string, fields: Record<string, string | null | undefined>): string {
  const given = Object.entries(fields).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** The page of what a row shows: the live work before a submission and during rework, or else the submission. */
export function pathOf({ stage, workId, editedAt, submission }: RowWorkFragment): string | undefined {
  const isReworked = stage === 'RETURNED' && submission && editedAt && editedAt > submission.submittedAt;
  if (submission && !isReworked) return `/submissions/${submission.id}`;
  return workId ? `/works/${workId}` : undefined;
}
