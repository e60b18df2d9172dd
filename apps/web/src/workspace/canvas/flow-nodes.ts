import type { Node, Position } from '@xyflow/react';
import type { CanvasNode, Scene } from './scene.ts';

export type FlowNode = Node<{ node: CanvasNode }, 'drawn'>;

/** React Flow redraws a node that is a new object, so one that has not changed is handed over again. */
export class FlowNodes {
  private nodes = new Map<string, [key: string, FlowNode]>();

  of({ nodes }: Scene, selected: ReadonlySet<string>): FlowNode[] {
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
        // A transform on each resting node would slow every frame of a drag.
        style: { transform: 'none', left: x, top: y },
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
}
