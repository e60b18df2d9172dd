import type { PrismaClient } from '../generated/prisma/client.ts';

/** A setting that exists once someone has signed up. */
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
