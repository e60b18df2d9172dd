import { refuse } from '@sintez/core/derivation';
import { z } from 'zod';
import { accountMessages } from './messages.ts';

const address = z.email().max(254);

/** An address as accounts store it. */
export const emailOf = (typed: string): string =>
  address.safeParse(typed.trim().toLowerCase()).data ??
  refuse(accountMessages.badEmail({ email: typed.slice(0, 80) }));

export const isEmail = (text: string): boolean => address.safeParse(text).success;
