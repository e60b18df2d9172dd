import { DASH, nameNotation } from '@sintez/core/automata';
import { groupBy, groupsOf } from '@sintez/core/collections';
import {
  commaList,
  joined,
  operator,
  plainNotation,
  row,
  text,
  type Notation,
} from '@sintez/core/derivation';
import { conditionOf, type Sketch, type SketchArc, type SketchSettings } from '@sintez/core/sketch';
import type { Mark } from '../drawing/frame.ts';
import type { Figure } from '../svg/figure.ts';
import { element, type Point } from '../svg/markup.ts';
import { arcCurve, arrowOf, distance, loopCurve } from './curves.ts';
import { drawArrow, drawPlaced } from './draw-graph.ts';
import { geometryOf } from './geometry.ts';
import { drawLabel } from './labels.ts';
import { placeStates } from './place.ts';
import { drawState, radiusOf } from './states.ts';

function writtenOutput(written: string): Notation {
  const names = written.split(/[\s,;]+/).filter(Boolean);
  return names.length ? commaList(names.map(nameNotation)) : DASH;
}

/** One for each output that the arcs give. */
function labelsOf(settings: SketchSettings, arcs: readonly SketchArc[]): Notation[] {
  const hasOutputs = settings.model !== 'moore';
  return [...groupBy(arcs, ({ output }) => (hasOutputs ? output.trim() : ''))].map(([output, own]) => {
    const conditions = own.map(({ condition }) =>
      condition.trim() || settings.over === 'bits' ? conditionOf(settings, condition) : text('?'),
    );
    const when = joined(conditions, settings.over === 'letters' ? text(', ') : operator('∨'));
    return hasOutputs ? row([when, operator('/'), writtenOutput(output)]) : when;
  });
}

function graphOf({ settings, states: drawn, arcs: all }: Sketch, marks?: ReadonlyMap<string, Mark>) {
  const places = new Map<string | null, number>(drawn.map(({ id }, place) => [id, place]));
  const joining = all.filter(({ from, to }) => places.has(from) && places.has(to));
  const arcs = groupsOf(joining, ({ from, to }) => `${from} ${to}`).map((own) => ({
    from: places.get(own[0]!.from)!,
    to: places.get(own[0]!.to)!,
    labels: labelsOf(settings, own),
    singled: own.some(({ id }) => marks?.has(id)),
    ids: own.map(({ id }) => id),
  }));
  const states = drawn.map(({ id, name, mark }) => ({
    name: nameNotation(name),
    mark: settings.model === 'mealy' ? undefined : writtenOutput(mark),
    change: marks?.get(id),
  }));
  const radius = radiusOf(states);
  const centres = drawn.map(({ x, y }): Point => [x + radius, y + radius]);
  return { states, arcs, initial: places.get(settings.initial), centres };
}

/** An automaton as its authors placed it. `marks` are by the id of a state, which is framed, or an arc, which is thick. */
export function drawSketch(sketch: Sketch, { marks }: { marks?: ReadonlyMap<string, Mark> } = {}): Figure {
  const graph = graphOf(sketch, marks);
  return drawPlaced(graph, graph.centres);
}

export function layOutSketch<Drawn extends Sketch>(sketch: Drawn): Drawn {
  const places = placeStates(graphOf(sketch));
  return {
    ...sketch,
    states: sketch.states.map((state, at) => ({ ...state, x: places[at]![0], y: places[at]![1] })),
  };
}

/** The pieces of `drawSketch`, for an editor. A state's markup is drawn from its own corner. */
export function sketchPieces(sketch: Sketch) {
  const graph = graphOf(sketch);
  const { radius, states, arcs, entry } = geometryOf(graph, graph.centres);
  return {
    radius,
    states: states.map(({ box, note }, at) => {
      const around = [note ? drawLabel(note) : '', entry && at === graph.initial ? drawArrow(entry) : ''];
      const moved = element('g', { transform: `translate(${-box.x} ${-box.y})` }, around);
      return { ...box, markup: drawState(graph.states[at]!, [radius, radius], radius) + moved };
    }),
    arcs: arcs.map(({ curve, label }, at) => {
      const { from, to, ids, labels } = graph.arcs[at]!;
      const { path, head } = arrowOf(curve);
      return {
        from,
        to,
        ids,
        path,
        markup: head + (label ? drawLabel(label) : ''),
        text: labels.map(plainNotation).join('; '),
      };
    }),
  };
}

/** A plain arrow between two centres, quick enough for a drag. */
export function pulledArc(from: Point, to: Point, radius: number): { path: string; markup: string } {
  const { path, head } = arrowOf(
    distance(from, to) ? arcCurve(from, to, radius, 0.1) : loopCurve(from, radius, -Math.PI / 2),
  );
  return { path, markup: head };
}
