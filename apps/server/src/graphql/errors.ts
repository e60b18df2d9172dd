import { InputError, plainText, type Locale, type Message } from '@sintez/core/derivation';
import { GraphQLError } from 'graphql';
import type { Log } from '../log.ts';
import { apiMessages } from './messages.ts';

/** The codes that callers may rely on, each with its status outside GraphQL. */
export const HTTP_STATUS = {
  BAD_USER_INPUT: 400,
  GRAPHQL_VALIDATION_FAILED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
} as const;

export type ErrorCode = keyof typeof HTTP_STATUS;

/** A request that is well formed, but that cannot be granted. Bad input is the core's `InputError`. */
export class Refusal extends Error {
  readonly code: ErrorCode;
  readonly reason: Message;

  constructor(code: ErrorCode, reason: Message) {
    super(plainText(reason, 'en'));
    this.code = code;
    this.reason = reason;
  }
}

/** What the caller is told. A fault of ours goes to the log, and its details stay there. */
export function explain(error: unknown, locale: Locale, log: Log) {
  const told = (code: ErrorCode, reason: Message) => ({
    code,
    key: reason.key,
    message: plainText(reason, locale),
  });
  if (error instanceof Refusal) return told(error.code, error.reason);
  if (error instanceof InputError) {
    const [{ message, place }] = error.diagnostics;
    return { ...told('BAD_USER_INPUT', message), ...(place && { place }) };
  }
  log.error({ err: error }, 'A request failed');
  return told('INTERNAL_SERVER_ERROR', apiMessages.internal());
}

export function graphqlError(error: unknown, locale: Locale, log: Log): GraphQLError {
  const { message, ...extensions } = explain(error, locale, log);
  return new GraphQLError(message, { extensions });
}
