import { plainText } from './localize.ts';
import type { Message } from './message.ts';

/** A stretch of text: offsets in UTF-16 units, and the line and column of its start, counted from 1. */
export interface Place {
  from: number;
  to: number;
  line: number;
  column: number;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: Message;
  place?: Place;
  /** In a drawing: the ids of the parts at fault. */
  parts?: string[];
}

/** The user's input cannot be used. Anything else that the core throws is a fault of ours. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]];

  constructor(first: Diagnostic, ...more: Diagnostic[]) {
    super(plainText(first.message, 'en'));
    this.diagnostics = [first, ...more];
  }
}

export function refuse(message: Message, place?: Place): never {
  throw new InputError({ severity: 'error', message, ...(place && { place }) });
}

/** What `work` gives, or the way in which it refuses. */
export function attempt<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** What `work` gives, or undefined if it refuses. */
export function unlessRefused<Value>(work: () => Value): Value | undefined {
  const value = attempt(work);
  return value instanceof InputError ? undefined : value;
}

/** What `work` gives, or else why it refuses. */
export function orRefusal<Value>(work: () => Value): Value | { refusal: Message } {
  const value = attempt(work);
  return value instanceof InputError ? { refusal: value.diagnostics[0].message } : value;
}
