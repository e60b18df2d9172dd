import type { Assignment, Extension } from '../generated/prisma/client.ts';
import type { Loaders } from '../graphql/loaders.ts';

const DAY = 86_400_000;

/** What holds for a student or a team. */
interface Terms {
  dueAt: Date | null;
  attemptsLeft: number | null;
  open: boolean;
  /** Why it is not open. */
  closed?: 'early' | 'deadline' | 'attempts';
  /** When it closes by the clock alone. */
  closesAt: Date | null;
}

const latest = (dates: readonly (Date | null | undefined)[]) =>
  dates.reduce<Date | null>((last, date) => (date && (!last || date > last) ? date : last), null);

/** An extension never shortens the time. */
export const deadlineOf = ({ dueAt }: Assignment, extensions: readonly Extension[]): Date | null =>
  dueAt && latest([dueAt, ...extensions.map((own) => own.dueAt)]);

export function penaltyFor({ latePenalty }: Assignment, deadline: Date | null, submittedAt: Date): number {
  const days = deadline ? Math.ceil((submittedAt.getTime() - deadline.getTime()) / DAY) : 0;
  return Math.min(1, latePenalty * Math.max(0, days));
}

export async function extensionsOf(
  loaders: Loaders,
  { id }: Assignment,
  userIds: readonly string[],
): Promise<Extension[]> {
  return (await loaders.extensions(id)).filter(({ userId }) => userIds.includes(userId));
}

/** `last` is their latest submission, with the time for rework that its grade gives. */
export function termsFrom(
  assignment: Assignment,
  extensions: readonly Extension[],
  last: { attempt: number; reworkUntil?: Date | null } | undefined,
  now: Date,
): Terms {
  const { opensAt, acceptsLate, maxAttempts } = assignment;
  const deadline = deadlineOf(assignment, extensions);
  const rework = last?.reworkUntil && last.reworkUntil >= now ? last.reworkUntil : null;
  const extra = Math.max(0, ...extensions.map(({ extraAttempts }) => extraAttempts));
  const unused = maxAttempts ? maxAttempts + extra - (last?.attempt ?? 0) : Infinity;
  const attemptsLeft = maxAttempts && Math.max(rework ? 1 : 0, unused);
  const dueAt = deadline ? latest([deadline, rework]) : rework;
  const isOver = !acceptsLate && deadline && dueAt! < now;
  const closed =
    opensAt && opensAt > now ? 'early' : isOver ? 'deadline' : attemptsLeft === 0 ? 'attempts' : undefined;
  const closesAt = unused <= 0 ? rework : !acceptsLate && deadline ? dueAt : null;
  return { dueAt, attemptsLeft, open: !closed, closed, closesAt };
}

export async function termsOf(
  loaders: Loaders,
  assignment: Assignment,
  userIds: readonly string[],
): Promise<Terms> {
  const [extensions, ...authorships] = await Promise.all([
    extensionsOf(loaders, assignment, userIds),
    ...userIds.map((userId) => loaders.authorshipsIn(assignment.courseId)(userId)),
  ]);
  const [last] = authorships
    .flat()
    .flatMap(({ submission }) => (submission.assignmentId === assignment.id ? submission : []))
    .sort((a, b) => b.attempt - a.attempt);
  const reworkUntil = last && (await loaders.grades(last.id))[0]?.reworkUntil;
  return termsFrom(assignment, extensions, last && { attempt: last.attempt, reworkUntil }, new Date());
}

export async function termsOfWork(
  loaders: Loaders,
  work: { id: string; assignmentId: string },
): Promise<Terms> {
  const [assignment, members] = await Promise.all([
    loaders.assignment(work.assignmentId),
    loaders.workMembers(work.id),
  ]);
  return termsOf(
    loaders,
    assignment!,
    members.map(({ userId }) => userId),
  );
}
