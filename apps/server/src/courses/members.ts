import { emailOf } from '../accounts/email.ts';
import { countAttempt } from '../accounts/rate-limit.ts';
import type { Transaction } from '../database/client.ts';
import type { CourseRole } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notFound } from '../policy/policy.ts';
import { rosterMessages } from '../roster/messages.ts';
import type { Services } from '../services.ts';
import { joinCodeOf } from './join-code.ts';
import { courseMessages } from './messages.ts';

/** A member who joins again keeps their role. */
export async function joinCourse({ prisma, events }: Services, code: string, userId: string) {
  await countAttempt(prisma, 'joinCode', userId);
  const course = await prisma.course.findUnique({ where: { joinCode: joinCodeOf(code) } });
  if (!course) throw new Refusal('NOT_FOUND', courseMessages.badCode());
  await prisma.courseMember.createMany({
    data: { courseId: course.id, userId, role: 'STUDENT' },
    skipDuplicates: true,
  });
  await events.publish('course', course.id);
  return course;
}

/** Changes a course's people in one transaction, and announces it. Such changes take turns. */
export async function changeCourse<Result>(
  { prisma, events }: Services,
  courseId: string,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await prisma.$transaction(
    async (tx) => {
      await tx.$executeRaw`select from "Course" where id = ${courseId} for no key update`;
      return change(tx);
    },
    { timeout: 60_000 },
  );
  await events.publish('course', courseId);
  return result;
}

/** Groups and teams are of students. */
const AS_INSTRUCTOR = { role: 'INSTRUCTOR', groupId: null, teamId: null } as const;

/** Gives a member a role, or with none removes them. */
export async function changeCourseMember(
  services: Services,
  where: { courseId: string; userId: string },
  role: CourseRole | null,
): Promise<void> {
  const { courseId, userId } = where;
  await changeCourse(services, courseId, async ({ courseMember: members }) => {
    const { count } = await (role
      ? members.updateMany({ where, data: role === 'INSTRUCTOR' ? AS_INSTRUCTOR : { role } })
      : members.deleteMany({ where }));
    if (!count) throw notFound();
    if (!(await members.count({ where: { courseId, role: 'INSTRUCTOR' } })))
      throw new Refusal('CONFLICT', courseMessages.lastInstructor());
  });
  await services.events.publish('access', userId);
}

export async function addInstructor(services: Services, courseId: string, typed: string): Promise<void> {
  const email = emailOf(typed);
  const user = await services.prisma.user.findUnique({ where: { email } });
  if (!user) throw new Refusal('NOT_FOUND', rosterMessages.noAccount({ email }));
  const member = { courseId, userId: user.id };
  await changeCourse(services, courseId, (tx) =>
    tx.courseMember.upsert({
      where: { courseId_userId: member },
      create: { ...member, ...AS_INSTRUCTOR },
      update: AS_INSTRUCTOR,
    }),
  );
  await services.events.publish('access', user.id);
}
