import { notFound } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { daysFromNow, newSecret } from './secrets.ts';

const RESET_LINK_DAYS = 2;

/** better-auth looks a reset token up under this prefix. Its own way to make one is to send mail. */
const PREFIX = 'reset-password:';

export async function createResetLink({ prisma, config }: Services, userId: string) {
  if (!(await prisma.user.count({ where: { id: userId } }))) throw notFound();
  const token = newSecret();
  const expiresAt = daysFromNow(RESET_LINK_DAYS);
  await prisma.$transaction([
    prisma.verification.deleteMany({ where: { value: userId, identifier: { startsWith: PREFIX } } }),
    prisma.verification.create({ data: { identifier: PREFIX + token, value: userId, expiresAt } }),
  ]);
  return { url: `${config.publicUrl}/reset-password?token=${token}`, expiresAt };
}
