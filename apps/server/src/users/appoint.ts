import { plainText, type Locale } from '@sintez/core/derivation';
import { createResetLink, RESET_LINK_DAYS } from '../accounts/reset-link.ts';
import { appointIfFirst } from '../accounts/roles.ts';
import { accountOf } from '../accounts/tokens.ts';
import { resolveConfig, type Settings } from '../config.ts';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { userMessages } from './messages.ts';
import { setBlocked } from './standing.ts';

/** Makes an administrator for whoever has the database itself, and tells how to sign in. */
export async function appoint(prisma: PrismaClient, settings: Settings, typed: string, locale: Locale) {
  const { id, email } = await accountOf(prisma, typed);
  // From now on the first to sign up is nobody special.
  await appointIfFirst(prisma, id);
  await prisma.user.update({ where: { id }, data: { role: 'ADMINISTRATOR' } });
  await setBlocked(prisma, id, false);
  const config = await resolveConfig(settings, settings.port, prisma);
  const { url } = await createResetLink({ prisma, config }, id);
  return `${plainText(userMessages.appointed({ email, days: RESET_LINK_DAYS }), locale)}\n${url}`;
}
