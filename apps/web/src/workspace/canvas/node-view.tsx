import { Handle, type NodeProps, type Position } from '@xyflow/react';
import { memo } from 'react';
import styles from './canvas.module.css';
import type { FlowNode } from './flow-nodes.ts';

export const NodeView = memo(
  function NodeView({ data: { node }, isConnectable }: NodeProps<FlowNode>) {
    const { width, height, markup, overlay = '', pins, look, comments } = node;
    return (
      <div className={styles.node} data-look={look}>
        <svg
          width={width}
          height={height}
          aria-hidden
          dangerouslySetInnerHTML={{ __html: markup + overlay }}
        />
        {pins.map(({ id, type, side, at: [left, top], label, whole }) => (
          <Handle
            key={id}
            {...{ id, type, isConnectable }}
            position={side as Position}
            className={whole ? styles.whole : styles.pin}
            style={whole ? undefined : { left, top }}
            title={label}
            aria-label={undefined}
          />
        ))}
        {comments && (
          <span className={styles.comments} data-comments>
            {comments}
          </span>
        )}
      </div>
    );
  },
  (a, b) => a.data === b.data && a.isConnectable === b.isConnectable,
);
