import type { Place } from '@sintez/documents';
import type { Point } from '@sintez/render';
import { ViewportPortal } from '@xyflow/react';
import { memo, useMemo } from 'react';
import styles from './canvas.module.css';
import type { CanvasEdge, End, Scene } from './scene.ts';

type EdgeProps = Omit<CanvasEdge, 'from' | 'to'> & { selected: boolean };

const Edge = memo(function Edge({ id, label, path, markup, look, thick, selected }: EdgeProps) {
  const flags = {
    'data-look': look,
    'data-thick': thick || undefined,
    'data-selected': selected || undefined,
  };
  return (
    <g role="img" aria-label={label} className={styles.edge} data-edge={id} {...flags}>
      <path d={path} className={styles.reach} />
      <path d={path} className={styles.line} />
      {markup && <g dangerouslySetInnerHTML={{ __html: markup }} />}
    </g>
  );
});

interface Props {
  scene: Scene;
  selected: ReadonlySet<string>;
  /** Where the nodes that are being dragged are now. */
  dragged: ReadonlyMap<string, Place>;
  onClick(edge: string, adds: boolean): void;
}

const drawn = ({ from: _from, to: _to, ...edge }: CanvasEdge, selected: ReadonlySet<string>) => (
  <Edge key={edge.id} {...edge} selected={selected.has(edge.id)} />
);

/** All edges at rest share one SVG. React Flow would give each its own, and a thousand of those cost half a frame. */
export function Edges({ scene, selected, dragged, onClick }: Props) {
  const moving = [...dragged.keys()].join();
  const { resting, pulled, nodes } = useMemo(() => {
    const held = new Set(moving.split(','));
    const isPulled = ({ from, to }: CanvasEdge) => held.has(from.node) || held.has(to.node);
    return {
      resting: <g>{scene.edges.flatMap((edge) => (isPulled(edge) ? [] : drawn(edge, selected)))}</g>,
      pulled: scene.edges.filter(isPulled),
      nodes: new Map(scene.nodes.map((node) => [node.id, node])),
    };
  }, [scene, selected, moving]);

  function pointOf({ node, pin }: End): Point {
    const own = nodes.get(node)!;
    const [{ x, y }, { at }] = [dragged.get(node) ?? own, own.pins.find(({ id }) => id === pin)!];
    return [x + at[0], y + at[1]];
  }

  return (
    <ViewportPortal>
      <svg
        className={styles.edges}
        onClick={({ target, ctrlKey, metaKey }) => {
          const id = (target as Element).closest('[data-edge]')?.getAttribute('data-edge');
          if (id) onClick(id, ctrlKey || metaKey);
        }}
      >
        {resting}
      </svg>
      <svg className={styles.edges}>
        {pulled.map((edge) =>
          drawn(
            { ...edge, markup: undefined, ...scene.sketch(pointOf(edge.from), pointOf(edge.to), edge) },
            selected,
          ),
        )}
      </svg>
    </ViewportPortal>
  );
}
