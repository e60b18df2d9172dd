import type { Place } from '@sintez/documents';
import { GRID } from '@sintez/render';
import {
  Background,
  ConnectionLineType,
  ReactFlow,
  SelectionMode,
  useReactFlow,
  type Connection,
  type EdgeChange,
  type NodeChange,
} from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState, type MouseEvent } from 'react';
import { MAX_SHOWN, useSendPresence } from './canvas-presence.ts';
import { EdgeView } from './edge-view.tsx';
import { FlowElements, type FlowEdge, type FlowNode } from './flow-elements.ts';
import { NodeView } from './node-view.tsx';
import { PALETTE_ITEM } from './palette.tsx';
import { Peers } from './peers.tsx';
import { FIT, type CanvasSubject, type Commands } from './use-commands.ts';
import { useLatest } from './use-latest.ts';

const FIXED = {
  nodeTypes: { drawn: NodeView },
  edgeTypes: { drawn: EdgeView },
  snapToGrid: true,
  snapGrid: [GRID, GRID] as [number, number],
  minZoom: 0.03,
  maxZoom: 3,
  fitViewOptions: FIT,
  deleteKeyCode: null,
  multiSelectionKeyCode: ['Control', 'Meta'],
  selectionMode: SelectionMode.Partial,
  edgesFocusable: false,
  elevateEdgesOnSelect: true,
  zoomOnDoubleClick: false,
  nodeDragThreshold: 3,
  attributionPosition: 'bottom-left' as const,
};

export interface SheetProps {
  /** Whether an edge that is being drawn is shown at right angles. */
  rightAngles?: boolean;
  onNodeClick?(node: string, target: Element): void;
}

const NOWHERE: ReadonlyMap<string, Place> = new Map();

/** The plane that nodes are dragged on. A drag stays here until it ends, so that it redraws only what moves. */
export function Sheet(props: SheetProps & CanvasSubject & { commands: Commands }) {
  const { live, canEdit, scene, selection, select, commands, rightAngles } = props;
  const t = useTranslations('canvas');
  const flow = useReactFlow();
  const send = useSendPresence(live.awareness);
  const [elements] = useState(() => new FlowElements());
  const [startsFilled] = useState(scene.nodes.length > 0);
  const [dragged, setDragged] = useState(NOWHERE);

  const resting = useMemo(() => elements.nodesOf(scene, selection.nodes), [elements, scene, selection.nodes]);
  const edges = useMemo(() => elements.edgesOf(scene, selection.edges), [elements, scene, selection.edges]);
  const nodes = useMemo(
    () => resting.map((node) => (dragged.has(node.id) ? { ...node, position: dragged.get(node.id)! } : node)),
    [resting, dragged],
  );
  useEffect(() => send({ selected: [...selection.nodes].slice(0, MAX_SHOWN) }), [send, selection.nodes]);

  function follow(kind: 'nodes' | 'edges', changes: (NodeChange<FlowNode> | EdgeChange<FlowEdge>)[]): void {
    const picks = changes.filter((change) => change.type === 'select');
    if (!picks.length) return;
    select((last) => {
      const ids = new Set(last[kind]);
      for (const { id, selected } of picks) ids[selected ? 'add' : 'delete'](id);
      return { ...last, [kind]: ids };
    });
  }

  const onNodesChange = useLatest((changeset: Iterable<NodeChange<FlowNode>>) => {
    const changes = [...changeset];
    follow('nodes', changes);
    const moves = changes.filter((change) => change.type === 'position').filter(({ position }) => position);
    const first = moves[0];
    if (!first) return;
    const places = new Map(moves.map(({ id, position }) => [id, position!]));
    const start = scene.nodes.find(({ id }) => id === first.id) ?? first.position!;
    send({
      dragged: first.dragging ? { x: first.position!.x - start.x, y: first.position!.y - start.y } : null,
    });
    if (!first.dragging) commands.move(places);
    setDragged(first.dragging ? places : NOWHERE);
  });
  const onEdgesChange = useLatest((changes: Iterable<EdgeChange<FlowEdge>>) => follow('edges', [...changes]));
  const onConnect = useLatest(({ source, sourceHandle, target, targetHandle }: Connection) =>
    commands.connect({ node: source, pin: sourceHandle! }, { node: target, pin: targetHandle! }),
  );
  const onNodeClick = useLatest((event: MouseEvent, { id }: FlowNode) =>
    props.onNodeClick?.(id, event.target as Element),
  );
  const pointed = ({ clientX: x, clientY: y }: MouseEvent) =>
    flow.screenToFlowPosition({ x, y }, { snapToGrid: false });

  const ariaLabelConfig = useMemo(
    () => ({
      'node.a11yDescription.default': t('nodeHelp'),
      'node.a11yDescription.keyboardDisabled': t('nodeHelp'),
      'edge.a11yDescription.default': '',
      'node.a11yDescription.ariaLiveMessage': ({ x, y }: Place) => t('moved', { x, y }),
    }),
    [t],
  );

  return (
    <ReactFlow<FlowNode, FlowEdge>
      {...FIXED}
      {...{ nodes, edges, onNodesChange, onEdgesChange, onConnect, onNodeClick, ariaLabelConfig }}
      fitView={startsFilled}
      nodesDraggable={canEdit}
      nodesConnectable={canEdit}
      connectionLineType={rightAngles ? ConnectionLineType.Step : ConnectionLineType.Straight}
      onPointerMove={(event) => send({ cursor: pointed(event) })}
      onPointerLeave={() => send({ cursor: null })}
      onDragOver={(event) => event.dataTransfer.types.includes(PALETTE_ITEM) && event.preventDefault()}
      onDrop={(event) => {
        const item = event.dataTransfer.getData(PALETTE_ITEM);
        const { x, y } = pointed(event);
        if (item) commands.add(item, { x: x - 3 * GRID, y: y - 2 * GRID });
      }}
    >
      <Background gap={2 * GRID} />
      <Peers awareness={live.awareness} nodes={scene.nodes} />
    </ReactFlow>
  );
}
