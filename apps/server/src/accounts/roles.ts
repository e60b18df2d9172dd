import type { PrismaClient, Role } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notFound } from '../policy/policy.ts';
import { accountMessages } from './messages.ts';

/** A setting that exists once someone has signed up. Its row is also the lock on changes of role. */
const FIRST_ADMINISTRATOR = 'first-administrator';

export const needsAdministrator = async (prisma: PrismaClient): Promise<boolean> =>
  !(await prisma.setting.count({ where: { name: FIRST_ADMINISTRATOR } }));

/** Of any number of simultaneous sign-ups, only one can insert the setting. */
export async function appointIfFirst(prisma: PrismaClient, userId: string): Promise<void> {
  await prisma.$transaction(async (tx) => {
    const data = { name: FIRST_ADMINISTRATOR, value: userId };
    const { count } = await tx.setting.createMany({ data, skipDuplicates: true });
    if (count) await tx.user.update({ where: { id: userId }, data: { role: 'ADMINISTRATOR' } });
  });
}

export const setUserRole = (prisma: PrismaClient, id: string, role: Role) =>
  prisma.$transaction(async (tx) => {
    await tx.$executeRaw`select from "Setting" where name = ${FIRST_ADMINISTRATOR} for update`;
    const [user] = await tx.user.updateManyAndReturn({ where: { id }, data: { role } });
    if (!user) throw notFound();
    if (!(await tx.user.count({ where: { role: 'ADMINISTRATOR' } })))
      throw new Refusal('CONFLICT', accountMessages.lastAdministrator());
    return user;
  });
