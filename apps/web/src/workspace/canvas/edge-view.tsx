import type { Point } from '@sintez/render';
import { useInternalNode, type EdgeProps } from '@xyflow/react';
import { memo } from 'react';
import styles from './canvas.module.css';
import type { Anchor, FlowEdge } from './flow-elements.ts';

function usePin(node: string, anchor: Anchor): [at: Point, hasMoved: boolean] {
  const { x, y } = useInternalNode(node)?.position ?? anchor;
  return [[x + anchor.at[0], y + anchor.at[1]], x !== anchor.x || y !== anchor.y];
}

export const EdgeView = memo(function EdgeView({ source, target, data }: EdgeProps<FlowEdge>) {
  const { edge, sketch } = data!;
  const [from, fromMoved] = usePin(source, data!.from);
  const [to, toMoved] = usePin(target, data!.to);
  const { path, markup } = fromMoved || toMoved ? sketch(from, to, edge) : edge;
  return (
    <g className={styles.edge} data-look={edge.look} data-thick={edge.thick || undefined}>
      <path d={path} className={styles.reach} />
      <path d={path} className={styles.line} />
      {markup && <g dangerouslySetInnerHTML={{ __html: markup }} />}
    </g>
  );
});
