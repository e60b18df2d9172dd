import { countAttempt } from '../accounts/rate-limit.ts';
import type { CourseRole } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notFound } from '../policy/policy.ts';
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

/** Gives a member a role, or with none removes them. */
export async function changeCourseMember(
  { prisma, events }: Services,
  where: { courseId: string; userId: string },
  role: CourseRole | null,
): Promise<void> {
  const { courseId, userId } = where;
  await prisma.$transaction(async (tx) => {
    // Two instructors who step down at once must not leave none.
    await tx.$executeRaw`select from "Course" where id = ${courseId} for no key update`;
    const members = tx.courseMember;
    const { count } = await (role
      ? members.updateMany({ where, data: { role } })
      : members.deleteMany({ where }));
    if (!count) throw notFound();
    if (!(await members.count({ where: { courseId, role: 'INSTRUCTOR' } })))
      throw new Refusal('CONFLICT', courseMessages.lastInstructor());
  });
  await Promise.all([events.publish('access', userId), events.publish('course', courseId)]);
}
