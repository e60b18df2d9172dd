import { readSketch, type Sketch, type SketchReading } from '@sintez/core/sketch';
import { documentKinds } from '@sintez/documents';
import { useMemo } from 'react';
import type * as Y from 'yjs';
import { useUnplaced } from '../canvas/use-unplaced.ts';
import { useSnapshot } from '../live/use-snapshot.ts';

export interface AutomatonModel extends SketchReading {
  sketch: Sketch;
}

/** Moving a state keeps the same `machine`, so that no result is worked out again. */
export function useModel(doc: Y.Doc): AutomatonModel {
  const sketch: Sketch = useSnapshot(doc, documentKinds.AUTOMATON.snapshot);
  const unplaced = useUnplaced(sketch, 'states');
  const reading = useMemo(() => readSketch(unplaced), [unplaced]);
  return useMemo(() => ({ ...reading, sketch }), [reading, sketch]);
}

/** The ids of the states and arcs that errors name. */
export const faultyOf = ({ diagnostics }: SketchReading): Set<string> =>
  new Set(diagnostics.flatMap(({ severity, parts = [] }) => (severity === 'error' ? parts : [])));
