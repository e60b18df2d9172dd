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
