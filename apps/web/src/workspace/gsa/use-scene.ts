import type { Chart, ChartStep, Vertex } from '@sintez/core/gsa';
import { drawChartMarks, drawExits, drawVertex, routeChart, sketchArc } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { numbered } from '../canvas/numbered.ts';
import type { CanvasEdge, CanvasNode, CanvasPin, Scene } from '../canvas/scene.ts';
import { edgeOf } from './edits.ts';
import type { GsaModel } from './use-model.ts';

const labelOf = (vertex: Vertex): string =>
  vertex.kind === 'operator'
    ? vertex.operations.join(', ')
    : vertex.kind === 'condition'
      ? vertex.condition
      : '';

/** Routing is the costly part, and is not redone for marks or steps. */
function useStill(chart: Chart) {
  const t = useTranslations('gsa');
  const locale = useLocale();
  return useMemo(() => {
    const { vertices, arcs } = routeChart(chart);
    const names = numbered(
      chart.vertices.map((vertex) => t('named', { kind: vertex.kind, label: labelOf(vertex) }).trim()),
    );
    const nodes = vertices.map((placed, at): CanvasNode => {
      const { id, x, y, width, height, exits } = placed;
      // The start takes an arc too, so that the reason why it may not can be told.
      const pins: CanvasPin[] = [
        { id: 'entrance', type: 'target', side: 'top', at: [width / 2, 0], label: '', whole: true },
        ...exits.map(({ exit, ...where }): CanvasPin => ({
          ...where,
          id: exit,
          type: 'source',
          label: t('pin', { exit: t(`exits.${exit}`) }),
        })),
      ];
      const markup = drawVertex(chart.vertices[at]!, { locale }) + drawExits(placed);
      return { id, x, y, width, height, pins, markup, label: names[at]! };
    });
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const edges = arcs.map(({ from, exit, to, path, markup }): CanvasEdge => ({
      id: edgeOf(from, exit),
      from: { node: from, pin: exit },
      to: { node: to, pin: 'entrance' },
      label: `${byId.get(from)!.label}${{ next: '', one: ' (1)', zero: ' (0)' }[exit]} → ${byId.get(to)!.label}`,
      path,
      markup,
    }));
    const sketch: Scene['sketch'] = (from, to, { from: { node, pin } }) => {
      const { side } = byId.get(node)!.pins.find(({ id }) => id === pin)!;
      return sketchArc(from, to, side === 'top' ? undefined : side);
    };
    return { nodes, edges, sketch };
  }, [chart, locale, t]);
}

/** The chart as the canvas shows it, with its marks and the path of the last step. */
export function useScene({ shown, marks }: GsaModel, step: ChartStep | undefined): Scene {
  const still = useStill(shown);
  return useMemo(() => {
    const path = new Set(step?.exits.map(({ vertex, exit }) => edgeOf(vertex, exit)));
    const nodes = still.nodes.map((node): CanvasNode => ({
      ...node,
      overlay: drawChartMarks(
        node,
        marks.filter(({ vertex }) => vertex === node.id),
      ),
      look: node.id === step?.to ? 'current' : undefined,
    }));
    // The lit arcs come last, or those that share their lines would cover them.
    const edges = [
      ...still.edges.filter(({ id }) => !path.has(id)),
      ...still.edges
        .filter(({ id }) => path.has(id))
        .map((edge): CanvasEdge => ({ ...edge, look: 'current' })),
    ];
    return { ...still, nodes, edges };
  }, [still, marks, step]);
}
