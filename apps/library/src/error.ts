import type { Message } from './types.ts';

export interface Diagnostic {
  message: Message;
  /** Counted from 1. Absent when the fault is not at one place of a text. */
  line?: number;
  column?: number;
}

/** An argument cannot be used, or passes a limit. Any other error is a fault of Sintez. */
export class InputError extends Error {
  override readonly name: 'InputError' = 'InputError' as const;
  /** At least one. `message` is the first of them in English. */
  readonly diagnostics: Diagnostic[];

  constructor(first: Diagnostic, ...more: Diagnostic[]) {
    super(`${first.line ? `${first.line}:${first.column}: ` : ''}${first.message.en}`);
    this.diagnostics = [first, ...more];
  }
}
