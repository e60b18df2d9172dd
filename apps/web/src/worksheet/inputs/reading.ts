import { InputError, type Diagnostic } from '@sintez/core/derivation';

/** What a person's own answer reads as, or why it does not. */
export function reading<Value>(read: () => Value): { value?: Value; fault?: Diagnostic } {
  try {
    return { value: read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.diagnostics[0] };
  }
}
