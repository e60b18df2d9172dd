import { pulledArc, sketchPieces } from '@sintez/render';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import type { CanvasEdge, CanvasPin, Scene } from '../canvas/scene.ts';
import { edgeOf } from './edits.ts';
import { faultyOf, type AutomatonModel } from './use-model.ts';
import type { Run } from './use-run.ts';

/** An arc is drawn from a pin on the rim, and dropped anywhere on a circle. */
function pinsOf(radius: number, label: string): CanvasPin[] {
  const rim = { left: [0, 1], right: [2, 1], top: [1, 0], bottom: [1, 2] } as const;
  return [
    { id: 'centre', type: 'target', side: 'top', at: [radius, radius], label: '', whole: true },
    ...(Object.keys(rim) as CanvasPin['side'][]).map((side): CanvasPin => ({
      id: side,
      type: 'source',
      side,
      at: [rim[side][0] * radius, rim[side][1] * radius],
      label,
    })),
  ];
}

/** The graph as the canvas shows it, with the path of the word lit up to its present step. */
export function useScene(model: AutomatonModel, { ticks, step }: Run): Scene {
  const t = useTranslations('automaton');
  const { sketch, stateIds } = model;
  const pieces = useMemo(() => sketchPieces(sketch), [sketch]);

  return useMemo(() => {
    const passed = ticks
      .slice(0, step)
      .map(({ from, to }) => ({ from: stateIds[from]!, to: to === null ? null : stateIds[to]! }));
    const last = passed.at(-1);
    const current = last ? (last.to ?? last.from) : ticks[0] && stateIds[ticks[0].from];
    const path = new Set(passed.map(edgeOf));
    const faulty = faultyOf(model);
    const pins = pinsOf(pieces.radius, t('pin'));

    const nodes = sketch.states.map(({ id, name }, at) => ({
      ...pieces.states[at]!,
      id,
      pins,
      label: t('stateNamed', { name }),
      look: id === current ? ('current' as const) : undefined,
    }));
    const edges = pieces.arcs.map((arc): CanvasEdge => {
      const [from, to] = [sketch.states[arc.from]!, sketch.states[arc.to]!];
      const id = edgeOf({ from: from.id, to: to.id });
      const isLast = last && id === edgeOf(last);
      return {
        id,
        from: { node: from.id, pin: 'centre' },
        to: { node: to.id, pin: 'centre' },
        label: `${from.name} → ${to.name}: ${arc.text}`,
        path: arc.path,
        markup: arc.markup,
        thick: path.has(id),
        look: isLast ? 'current' : arc.ids.some((own) => faulty.has(own)) ? 'unknown' : undefined,
      };
    });
    return { nodes, edges, sketch: (from, to) => pulledArc(from, to, pieces.radius) };
  }, [model, sketch, stateIds, pieces, ticks, step, t]);
}
