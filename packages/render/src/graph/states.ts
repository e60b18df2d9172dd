import type { Notation } from '@sintez/core/derivation';
import { roundedUp } from '../drawing/grid.ts';
import { INK, PAPER } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { typeset, widthOf } from '../svg/typeset.ts';
import type { GraphState } from './graph.ts';

const SIZE = { name: 17, mark: 14, least: 8 };
const RADIUS = { plain: 20, marked: 25, most: 40 };

/** What of a circle's radius a line of text has on each side, in its middle and in its upper or lower half. */
const ROOM = { middle: 0.86, half: 0.7 };

/** A mark that is too long for the largest circle is written beside it. */
export const isMarkInside = ({ mark }: GraphState): boolean =>
  mark !== undefined && widthOf(mark, SIZE.mark) <= 2 * ROOM.half * RADIUS.most;

/** One for all the states of a graph. */
export function radiusOf(states: readonly GraphState[]): number {
  const needed = (state: GraphState) => {
    const name = widthOf(state.name, SIZE.name) / 2;
    if (!isMarkInside(state)) return name / ROOM.middle;
    return Math.max(RADIUS.marked, Math.max(name, widthOf(state.mark!, SIZE.mark) / 2) / ROOM.half);
  };
  const most = states.reduce((radius, state) => Math.max(radius, needed(state)), RADIUS.plain);
  return Math.min(RADIUS.most, roundedUp(most, 5));
}

/** A circle with the state's name, and its mark under a rule. One that is singled out is thick and shaded. */
export function drawState(state: GraphState, [x, y]: Point, radius: number): string {
  const fitted = (notation: Notation, wanted: number, room: number, below: number) => {
    const size = Math.max(SIZE.least, Math.min(wanted, (2 * room * radius) / widthOf(notation, 1)));
    return typeset(notation, { x, y: y + below, size, anchor: 'middle' });
  };
  const circle = { cx: x, cy: y, r: radius };
  return [
    element('circle', {
      ...circle,
      ...PAPER,
      class: 'paper body',
      'stroke-width': state.singled ? 3 : undefined,
    }),
    state.singled ? element('circle', { ...circle, 'fill-opacity': 0.14 }) : '',
    ...(isMarkInside(state)
      ? [
          fitted(state.name, SIZE.name, ROOM.half, -7),
          element('path', { d: path`M${x - radius} ${y}H${x + radius}`, ...INK, 'stroke-width': 0.7 }),
          fitted(state.mark!, SIZE.mark, ROOM.half, 14),
        ]
      : [fitted(state.name, SIZE.name, ROOM.middle, 4.5)]),
  ].join('');
}
