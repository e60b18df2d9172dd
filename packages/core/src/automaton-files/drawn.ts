import type { Diagnostic, Place } from '../derivation/diagnostic.ts';
import type { Sketch } from '../sketch/sketch.ts';

/** A file read as a sketch, with no check of what it means. */
export interface Drawn {
  sketch: Sketch;
  /** Where the file has a state or an arc. */
  placeOf(id: string): Place | undefined;
  warnings: Diagnostic[];
}
