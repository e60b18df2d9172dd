import type { Point } from '@sintez/render';
import type { Edge, Node, Position } from '@xyflow/react';
import type { CanvasEdge, CanvasNode, End, Scene } from './scene.ts';

export type FlowNode = Node<{ node: CanvasNode }, 'drawn'>;

/** Where a node stood when the edge was drawn, and its pin. */
export interface Anchor {
  x: number;
  y: number;
  at: Point;
}

export type FlowEdge = Edge<{ edge: CanvasEdge; from: Anchor; to: Anchor; sketch: Scene['sketch'] }, 'drawn'>;

/** React Flow redraws an element that is a new object, so one that has not changed is handed over again. */
export class FlowElements {
  private nodes = new Map<string, [key: string, FlowNode]>();
  private edges = new Map<string, [key: string, FlowEdge]>();

  nodesOf({ nodes }: Scene, selected: ReadonlySet<string>): FlowNode[] {
    const last = this.nodes;
    this.nodes = new Map();
    return nodes.map((node) => {
      const { id, x, y, width, height, label, pins } = node;
      const key = selected.has(id) + JSON.stringify(node);
      const [lastKey, kept] = last.get(id) ?? [];
      const element: FlowNode = (key === lastKey && kept) || {
        id,
        type: 'drawn',
        position: { x, y },
        width,
        height,
        measured: { width, height },
        handles: pins.map(({ id: pin, type, side, at }) => ({
          id: pin,
          type,
          position: side as Position,
          x: at[0],
          y: at[1],
        })),
        selected: selected.has(id),
        ariaLabel: label,
        domAttributes: { 'aria-roledescription': undefined },
        data: { node },
      };
      this.nodes.set(id, [key, element]);
      return element;
    });
  }

  edgesOf({ nodes, edges, sketch }: Scene, selected: ReadonlySet<string>): FlowEdge[] {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const anchor = ({ node, pin }: End): Anchor => {
      const { x, y, pins } = byId.get(node)!;
      return { x, y, at: pins.find(({ id }) => id === pin)!.at };
    };
    const last = this.edges;
    this.edges = new Map();
    return edges.map((edge) => {
      const { id, from, to, label } = edge;
      const data = { edge, from: anchor(from), to: anchor(to), sketch };
      const key = selected.has(id) + JSON.stringify(data);
      const [lastKey, kept] = last.get(id) ?? [];
      const element: FlowEdge = (key === lastKey && kept) || {
        id,
        type: 'drawn',
        source: from.node,
        sourceHandle: from.pin,
        target: to.node,
        targetHandle: to.pin,
        selected: selected.has(id),
        ariaLabel: label,
        domAttributes: { 'aria-roledescription': undefined },
        data,
      };
      this.edges.set(id, [key, element]);
      return element;
    });
  }
}
