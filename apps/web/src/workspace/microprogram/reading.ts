import { InputError, type Diagnostic } from '@sintez/core/derivation';
import { readProgram, type Program } from '@sintez/core/microcode';

export interface Reading {
  source: string;
  /** Undefined for a blank text, and for one with errors. */
  program?: Program;
  diagnostics: readonly Diagnostic[];
}

export function read(source: string): Reading {
  if (!source.trim()) return { source, diagnostics: [] };
  try {
    const program = readProgram(source);
    return { source, program, diagnostics: program.warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { source, diagnostics: error.diagnostics };
  }
}
