import { randomBytes } from 'node:crypto';
import { plainText, type Locale } from '@sintez/core/derivation';
import { hashPassword } from 'better-auth/crypto';
import type { Prisma, PrismaClient } from '../generated/prisma/client.ts';
import { demoMessages } from './messages.ts';

/** Not by signing up, which would make the first of them the administrator. */
async function createAccounts(prisma: PrismaClient, data: Prisma.UserCreateManyInput[]) {
  const password = randomBytes(8).toString('hex');
  const hash = await hashPassword(password);
  const users = await prisma.user.createManyAndReturn({ data });
  await prisma.account.createMany({
    data: users.map(({ id }) => ({ userId: id, accountId: id, providerId: 'credential', password: hash })),
  });
  return { users, password };
}

/** Each demo has a domain of its own, so it never touches an account that exists. */
export async function createPeople(prisma: PrismaClient, size: number, locale: Locale) {
  const domain = `demo-${randomBytes(3).toString('hex')}.example.test`;
  const name = plainText(demoMessages.instructor(), locale);
  const teaching = await createAccounts(prisma, [
    { name, email: `instructor@${domain}`, role: 'INSTRUCTOR' },
  ]);
  const studying = await createAccounts(
    prisma,
    Array.from({ length: size }, (_, at) => {
      const number = String(at + 1).padStart(Math.max(2, String(size).length), '0');
      return {
        name: plainText(demoMessages.student({ number }), locale),
        email: `student${number}@${domain}`,
      };
    }),
  );
  return {
    instructor: teaching.users[0]!,
    students: studying.users,
    passwords: { instructor: teaching.password, students: studying.password },
  };
}
