import type { Specification } from '../boolean/specification.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';
import type { Bus } from './function-text/bus.ts';
import type { Statement } from './function-text/syntax.ts';

/** A system of functions, with the way its author stated it. It is plain data. */
export interface FunctionDesign extends Specification {
  /** Empty for a design that was given as a table. */
  statements: Statement[];
  warnings: Diagnostic[];
  buses?: Bus[];
  /** The comment on the first line of its text. */
  heading?: string;
}
