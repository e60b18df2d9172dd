import { useViewportStore, ViewportPortal } from '@xyflow/react';
import { MousePointer2 } from 'lucide-react';
import { memo, type CSSProperties } from 'react';
import type { Awareness } from '../live/live-document.ts';
import { useCanvasPeers, type CanvasPeer } from './canvas-presence.ts';
import styles from './canvas.module.css';
import type { CanvasNode } from './scene.ts';

function Peer({ peer, nodes }: { peer: CanvasPeer; nodes: readonly CanvasNode[] }) {
  const { name, color, cursor, dragged } = peer;
  const zoom = useViewportStore(({ transform }) => transform[2]);
  const selected = new Set(peer.selected);
  return (
    <div className={styles.peer} style={{ '--peer': color } as CSSProperties} aria-hidden>
      {nodes
        .filter(({ id }) => selected.has(id))
        .map(({ id, x, y, width, height }) => (
          <div
            key={id}
            className={styles.held}
            data-held-by={name}
            style={{ width, height, translate: `${x + (dragged?.x ?? 0)}px ${y + (dragged?.y ?? 0)}px` }}
          />
        ))}
      {cursor && (
        <div className={styles.cursor} style={{ translate: `${cursor.x}px ${cursor.y}px`, scale: 1 / zoom }}>
          <MousePointer2 size={18} />
          <span>{name}</span>
        </div>
      )}
    </div>
  );
}

/** Teammates' pointers and selections. */
export const Peers = memo(function Peers({
  awareness,
  nodes,
}: {
  awareness: Awareness;
  nodes: readonly CanvasNode[];
}) {
  return (
    <ViewportPortal>
      {useCanvasPeers(awareness).map((peer) => (
        <Peer key={peer.tab} peer={peer} nodes={nodes} />
      ))}
    </ViewportPortal>
  );
});
