import { isAPIError } from 'better-auth/api';
import { Refusal } from '../graphql/errors.ts';
import { PASSWORD_LENGTH } from './auth.ts';
import { accountMessages as messages } from './messages.ts';

export const badPasswordLength = () =>
  new Refusal('BAD_USER_INPUT', messages.passwordLength(PASSWORD_LENGTH));
export const emailTaken = () => new Refusal('CONFLICT', messages.emailTaken());

const REFUSALS: Record<string, () => Refusal> = {
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: emailTaken,
  INVALID_EMAIL_OR_PASSWORD: () => new Refusal('UNAUTHENTICATED', messages.wrongCredentials()),
  INVALID_PASSWORD: () => new Refusal('BAD_USER_INPUT', messages.wrongPassword()),
  INVALID_TOKEN: () => new Refusal('NOT_FOUND', messages.badResetLink()),
  PASSWORD_TOO_SHORT: badPasswordLength,
  PASSWORD_TOO_LONG: badPasswordLength,
};

/** better-auth's error in our codes and languages. Any other is returned as it is. */
export const fromAuthError = (error: unknown): unknown =>
  (isAPIError(error) && REFUSALS[error.body?.code ?? '']?.()) || error;
