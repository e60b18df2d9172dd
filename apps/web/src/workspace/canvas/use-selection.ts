import { useReactFlow } from '@xyflow/react';
import { useCallback, useState, type Dispatch, type SetStateAction } from 'react';
import type { Selection } from './scene.ts';

/** Around nodes that are brought into view, for the arcs and marks that lie outside them. */
export const MARGIN = '56px' as const;

export const selectionOf = (nodes: Iterable<string> = [], edges: Iterable<string> = []): Selection => ({
  nodes: new Set(nodes),
  edges: new Set(edges),
});

export interface Selecting {
  selection: Selection;
  select: Dispatch<SetStateAction<Selection>>;
  /** Selects nodes and brings them into view. */
  reveal(nodes: readonly string[]): void;
}

/** For use inside a `ReactFlowProvider`. */
export function useSelection(): Selecting {
  const [selection, select] = useState(selectionOf);
  const flow = useReactFlow();
  const reveal = useCallback(
    (nodes: readonly string[]) => {
      select(selectionOf(nodes));
      if (nodes.length)
        void flow.fitView({
          nodes: nodes.map((id) => ({ id })),
          maxZoom: Math.max(1, flow.getZoom()),
          padding: MARGIN,
          duration: 200,
        });
    },
    [flow],
  );
  return { selection, select, reveal };
}
