import type { Sketch } from '@sintez/core/sketch';
import type { Change } from '../canvas/use-change.ts';

/** What every table of fields is given. */
export interface Editing {
  sketch: Sketch;
  change: Change;
  canEdit: boolean;
  /** The ids of the states and arcs that errors name. */
  faulty: ReadonlySet<string>;
  /** Those of the diagnostic that was chosen. */
  picked?: ReadonlySet<string>;
}
