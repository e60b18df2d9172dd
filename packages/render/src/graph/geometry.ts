import { text } from '@sintez/core/derivation';
import type { Rectangle } from '../drawing/grid.ts';
import type { Point } from '../svg/markup.ts';
import { headingOn, moved, pointOn, pointsOn, type Curve } from './curves.ts';
import type { Graph } from './graph.ts';
import { captionOf, Ink, labelBeside, type Label } from './labels.ts';
import { cheapest, routeArcs } from './route.ts';
import { isMarkInside, radiusOf } from './states.ts';

const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const ALONG_LOOP = [0.5, 0.4, 0.6, 0.3, 0.7];
const ROUND = Array.from({ length: 16 }, (_, at) => ((at - 2) * Math.PI) / 8);
const WEIGHT = { line: 2, state: 4, label: 6 };
/** With more arcs than this, labels are put at their middles without a search. */
export const MAX_SEARCHED = 300;

interface Geometry {
  radius: number;
  /** By state. A note holds its code, and a mark that does not fit inside. */
  states: { box: Rectangle; note?: Label }[];
  arcs: { curve: Curve; label?: Label }[];
  entry?: Curve;
  /** How much of the drawing the labels cover. It is 0 when all are clear. */
  covered: number;
}

/** Takes for each label the one of its places that covers least, and then again with all the others in view. */
function chooseLabels(choices: readonly Label[][], ink: Ink): (Label | undefined)[] {
  const chosen: (Label | undefined)[] = [];
  for (let pass = 0; pass < 3; pass++) {
    choices.forEach((places, at) => {
      if (!places.length) return;
      if (chosen[at]) ink.addBox(chosen[at], -WEIGHT.label);
      // What is merely near counts too, or a label could be read as another arc's.
      chosen[at] = cheapest(
        places,
        (place, rank) => ink.under(place, -1) + 0.08 * ink.under(place, 10) + 0.15 * rank,
      );
      ink.addBox(chosen[at], WEIGHT.label);
    });
  }
  return chosen;
}

/** Where the arcs and labels go, for states with these centres. */
export function geometryOf(graph: Graph, centres: readonly Point[]): Geometry {
  const radius = radiusOf(graph.states);
  const { curves, entry } = routeArcs(graph, centres, radius);
  const boxes = centres.map(([x, y]) => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));

  const pairs = new Set(graph.arcs.map(({ from, to }) => `${from} ${to}`));
  const onArcs = graph.arcs.map(({ from, to, labels }, at) => {
    const [caption, curve] = [captionOf(labels), curves[at]!];
    if (!caption.width) return [];
    const beside = (t: number, side: number) =>
      labelBeside(caption, pointOn(curve, t), headingOn(curve, t) + (side * Math.PI) / 2);
    // Between two arcs that run both ways a label would be nobody's.
    const sides = pairs.has(`${to} ${from}`) ? [-1] : [-1, 1];
    return (from === to ? ALONG_LOOP : ALONG).flatMap((t) => sides.map((side) => beside(t, side)));
  });
  const onStates = graph.states.map((state, at) => {
    const lines = [
      ...(state.code ? [text(state.code)] : []),
      ...(state.mark && !isMarkInside(state) ? [state.mark] : []),
    ];
    const caption = captionOf(lines);
    return lines.length
      ? ROUND.map((angle) => labelBeside(caption, moved(centres[at]!, angle, radius), angle))
      : [];
  });

  const choices = [...onStates, ...onArcs];
  let labels = choices.map((places) => places.at(0));
  let covered = 0;
  if (graph.arcs.length <= MAX_SEARCHED) {
    const ink = new Ink();
    for (const [x, y] of centres) {
      // Two boxes that cross stand for the circle.
      for (const [across, down] of [
        [0.9, 0.5],
        [0.5, 0.9],
      ] as const) {
        const [width, height] = [2 * across * radius, 2 * down * radius];
        ink.addBox({ x: x - width / 2, y: y - height / 2, width, height }, WEIGHT.state);
      }
    }
    for (const curve of entry ? [...curves, entry] : curves) ink.addPoints(pointsOn(curve, 4), WEIGHT.line);
    labels = chooseLabels(choices, ink);
    for (const label of labels.filter((label) => label !== undefined)) {
      ink.addBox(label, -WEIGHT.label);
      covered += ink.under(label, -3);
    }
  }
  return {
    radius,
    entry,
    covered,
    states: boxes.map((box, at) => ({ box, note: labels[at] })),
    arcs: curves.map((curve, at) => ({ curve, label: labels[boxes.length + at] })),
  };
}
