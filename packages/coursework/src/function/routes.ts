import type { Specification } from '@sintez/core/boolean';
import { textbookRoutes, type Route } from '@sintez/core/multi-level';

/** Up to this many inputs a minimal form gets its whole budget; past it the working must still follow typing. */
const EXACT_INPUTS = 8;

const known = new WeakMap<Specification, Route[]>();

/** The route from the DNF and the one from the CNF. Several derivations of one design share them. */
export function routesOf(design: Specification): Route[] {
  const { inputs, outputs } = design;
  const routes =
    known.get(design) ?? textbookRoutes(design, inputs.length > EXACT_INPUTS ? 0.2 / outputs.length : 1);
  known.set(design, routes);
  return routes;
}
