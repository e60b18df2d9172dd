import type { ElkNode } from 'elkjs/lib/elk-api.js';
import type { Point } from '../svg/markup.ts';
import { GRID, snapped } from './grid.ts';

export interface LayoutEngine {
  layout(graph: ElkNode): Promise<ElkNode>;
}

export interface LayoutNode {
  id: string;
  width: number;
  height: number;
  pins: { id: string; at: Point; side: 'WEST' | 'EAST' | 'NORTH' | 'SOUTH' }[];
  options?: Record<string, string>;
}

/** Between the ids of two pins, or of two nodes that have none. */
type LayoutEdge = readonly [from: string, to: string];

export type Places = Map<string, { x: number; y: number }>;

/** Places for the nodes, in layers (Sugiyama's method, by ELK), with room between them for the edges. */
export async function arrange(
  engine: LayoutEngine,
  nodes: readonly LayoutNode[],
  edges: readonly LayoutEdge[],
  options: Record<string, string>,
): Promise<Places> {
  const { children = [] } = await engine.layout({
    id: ' ',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.padding': '[top=0,left=0,bottom=0,right=0]',
      'elk.separateConnectedComponents': 'false',
      'elk.spacing.edgeEdge': `${GRID}`,
      'elk.layered.spacing.edgeEdgeBetweenLayers': `${GRID}`,
      'elk.layered.spacing.edgeNodeBetweenLayers': `${2 * GRID}`,
      'elk.layered.thoroughness': nodes.length > 100 ? '1' : '7',
      ...options,
    },
    children: nodes.map(({ id, width, height, pins, options: own }) => ({
      id,
      width,
      height,
      layoutOptions: { ...(pins.length && { 'elk.portConstraints': 'FIXED_POS' }), ...own },
      ports: pins.map(({ id: pin, at: [x, y], side }) => ({
        id: pin,
        x,
        y,
        width: 0,
        height: 0,
        layoutOptions: { 'elk.port.side': side },
      })),
    })),
    edges: edges.map(([from, to], place) => ({ id: ` ${place}`, sources: [from], targets: [to] })),
  });
  return new Map(children.map(({ id, x = 0, y = 0 }) => [id, { x: snapped(x), y: snapped(y) }]));
}
