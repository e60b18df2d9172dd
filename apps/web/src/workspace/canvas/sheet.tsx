import type { Place } from '@sintez/documents';
import { GRID } from '@sintez/render';
import {
  Background,
  ConnectionLineType,
  ReactFlow,
  SelectionMode,
  useReactFlow,
  type Connection,
  type NodeChange,
} from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState, type MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { MAX_SHOWN, useSendPresence } from './canvas-presence.ts';
import styles from './canvas.module.css';
import { Edges } from './edges.tsx';
import { FlowNodes, type FlowNode } from './flow-nodes.ts';
import { NodeView } from './node-view.tsx';
import { PALETTE_ITEM } from './palette.tsx';
import { Peers } from './peers.tsx';
import { FIT, type CanvasSubject, type Commands } from './use-commands.ts';
import { useLatest } from './use-latest.ts';
import { selectionOf } from './use-selection.ts';

const FIXED = {
  nodeTypes: { drawn: NodeView },
  snapToGrid: true,
  snapGrid: [GRID, GRID] as [number, number],
  minZoom: 0.03,
  maxZoom: 3,
  fitViewOptions: FIT,
  deleteKeyCode: null,
  multiSelectionKeyCode: ['Control', 'Meta'],
  selectionMode: SelectionMode.Partial,
  zoomOnDoubleClick: false,
  nodeDragThreshold: 3,
  attributionPosition: 'bottom-left' as const,
};

export interface SheetProps {
  /** Whether an edge that is being drawn is shown at right angles. */
  rightAngles?: boolean;
  onNodeClick?(node: string, target: Element): void;
}

const BACKGROUND = <Background gap={2 * GRID} />;
const NOWHERE: ReadonlyMap<string, Place> = new Map();

/** The plane that nodes are dragged on. A drag stays here until it ends, so that it redraws only what moves. */
export function Sheet(props: SheetProps & CanvasSubject & { commands: Commands }) {
  const { live, canEdit, scene, selection, select, commands, rightAngles } = props;
  const t = useTranslations('canvas');
  const flow = useReactFlow();
  const send = useSendPresence(live.awareness);
  const [elements] = useState(() => new FlowNodes());
  const [startsFilled] = useState(scene.nodes.length > 0);
  const [dragged, setDragged] = useState(NOWHERE);

  const resting = useMemo(() => elements.of(scene, selection.nodes), [elements, scene, selection.nodes]);
  const nodes = useMemo(
    () =>
      resting.map((node) =>
        dragged.has(node.id) ? { ...node, style: undefined, position: dragged.get(node.id)! } : node,
      ),
    [resting, dragged],
  );
  useEffect(() => send({ selected: [...selection.nodes].slice(0, MAX_SHOWN) }), [send, selection.nodes]);

  function follow(changes: NodeChange<FlowNode>[]): void {
    const picks = changes.filter((change) => change.type === 'select');
    if (!picks.length) return;
    select((last) => {
      const ids = new Set(last.nodes);
      for (const { id, selected } of picks) ids[selected ? 'add' : 'delete'](id);
      return selectionOf(ids);
    });
  }

  const onNodesChange = useLatest((changeset: Iterable<NodeChange<FlowNode>>) => {
    const changes = [...changeset];
    follow(changes);
    const moves = changes.filter((change) => change.type === 'position').filter(({ position }) => position);
    const first = moves[0];
    if (!first) return;
    const places = new Map(moves.map(({ id, position }) => [id, position!]));
    const start = scene.nodes.find(({ id }) => id === first.id) ?? first.position!;
    send({
      dragged: first.dragging ? { x: first.position!.x - start.x, y: first.position!.y - start.y } : null,
    });
    // Left to itself React would draw the move a frame later, and skip every other one.
    if (first.dragging) return flushSync(() => setDragged(places));
    commands.move(places);
    setDragged(NOWHERE);
  });
  const onPaneClick = useLatest(commands.selectNone);
  const onEdgeClick = useLatest((id: string, adds: boolean) =>
    select((last) => (adds ? selectionOf(last.nodes, [...last.edges, id]) : selectionOf([], [id]))),
  );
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
    <ReactFlow<FlowNode>
      {...FIXED}
      {...{ nodes, onNodesChange, onPaneClick, onConnect, onNodeClick, ariaLabelConfig }}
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
      {BACKGROUND}
      <Edges scene={scene} selected={selection.edges} dragged={dragged} onClick={onEdgeClick} />
      {dragged.size > 0 && <div className={styles.shield} />}
      <Peers awareness={live.awareness} nodes={scene.nodes} />
    </ReactFlow>
  );
}
