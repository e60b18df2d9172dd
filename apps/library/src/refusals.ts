import { InputError as CoreError, plainText, type Message as CoreMessage } from '@sintez/core/derivation';
import { InputError } from './error.ts';
import type { Message } from './types.ts';

export const inBothLanguages = (message: CoreMessage): Message => ({
  en: plainText(message, 'en'),
  ru: plainText(message, 'ru'),
});

function rethrow(error: unknown): never {
  if (!(error instanceof CoreError)) throw error;
  const [first, ...more] = error.diagnostics.map(({ message, place }) => ({
    message: inBothLanguages(message),
    ...(place && { line: place.line, column: place.column }),
  }));
  throw new InputError(first!, ...more);
}

/** Does work, now or in a promise, so that the core's refusals leave as the public error. */
export function publicly<Result>(work: () => Result): Result {
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as Result) : result;
  } catch (error) {
    rethrow(error);
  }
}
