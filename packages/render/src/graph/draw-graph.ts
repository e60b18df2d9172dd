import { arcsOf, nameNotation, outputNotation } from '@sintez/core/automata';
import type { GraphBlock } from '@sintez/core/derivation';
import { drawMark, framed } from '../drawing/frame.ts';
import { INK, type Figure } from '../svg/figure.ts';
import { element, type Point } from '../svg/markup.ts';
import { arrowOf, pointsOn, type Curve } from './curves.ts';
import { geometryOf } from './geometry.ts';
import type { Graph } from './graph.ts';
import { drawLabel } from './labels.ts';
import { placeStates } from './place.ts';
import { drawState } from './states.ts';

export function drawArrow(curve: Curve, thickness?: number): string {
  const { path, head } = arrowOf(curve);
  return element('path', { d: path, ...INK, 'stroke-width': thickness }) + head;
}

export function drawPlaced(graph: Graph, centres: readonly Point[]): Figure {
  const { radius, states, arcs, entry } = geometryOf(graph, centres);
  const curves = [...arcs.map(({ curve }) => curve), ...(entry ? [entry] : [])];
  const labels = [...arcs.flatMap(({ label }) => label ?? []), ...states.flatMap(({ note }) => note ?? [])];
  const points = curves.flatMap((curve) =>
    pointsOn(curve, 30).map(([x, y]) => ({ x, y, width: 0, height: 0 })),
  );
  return framed(
    [...states.map(({ box }) => box), ...labels, ...points],
    [
      ...curves.map((curve, at) => drawArrow(curve, graph.arcs[at]?.singled ? 3.2 : undefined)),
      ...graph.states.map(
        (state, at) =>
          drawState(state, centres[at]!, radius) +
          (state.change ? drawMark(states[at]!.box, state.change) : ''),
      ),
      ...labels.map((label) => drawLabel(label)),
    ],
  );
}

type Content = Pick<GraphBlock, 'machine' | 'codes' | 'marked'>;

export function graphOf({ machine, codes, marked }: Content): Graph {
  const singled = new Set(marked?.arcs.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  return {
    initial: machine.states.length ? machine.initial : undefined,
    states: machine.states.map(({ name, mark }, at) => ({
      name: nameNotation(name),
      mark: mark ? outputNotation(machine.mark, mark) : undefined,
      code: codes?.[at],
      singled: marked?.states.includes(at),
    })),
    arcs: arcsOf(machine).map((arc) => ({ ...arc, singled: singled.has(`${arc.from} ${arc.to}`) })),
  };
}

/** The graph of an automaton, laid out anew. */
export function drawGraph(content: Content): Figure {
  const graph = graphOf(content);
  return drawPlaced(graph, placeStates(graph));
}
