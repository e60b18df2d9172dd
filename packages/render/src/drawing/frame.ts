import { figure, type Figure } from '../svg/figure.ts';
import { element } from '../svg/markup.ts';
import { boundsOf, type Rectangle } from './grid.ts';

const MARGIN = 20;

export type Mark = 'added' | 'removed' | 'changed';

const MARKS = {
  added: { sign: '+', color: '#237a3b', class: 'hue-2', dashes: undefined },
  removed: { sign: '−', color: '#c2410c', class: 'hue-0', dashes: '5 3' },
  changed: { sign: '~', color: '#1d5fc2', class: 'hue-1', dashes: '2 2' },
};

/** A frame round a node that differs between two versions. */
export function drawMark({ x, y, width, height }: Rectangle, mark: Mark): string {
  const { sign, dashes, ...look } = MARKS[mark];
  const frame = { x: x - 5, y: y - 5, width: width + 10, height: height + 10, rx: 4 };
  return element('g', look, [
    element('rect', { ...frame, 'fill-opacity': 0.1, stroke: 'currentColor', 'stroke-dasharray': dashes }),
    element('text', { x: x - 16, y: y + 4, 'font-size': 16, 'font-weight': 'bold' }, [sign]),
  ]);
}

/** A figure that holds all of `extents`, wherever on the plane they lie. */
export function framed(extents: readonly Rectangle[], children: readonly string[]): Figure {
  const { x, y, width, height } = boundsOf(extents);
  const group = { transform: `translate(${MARGIN - x} ${MARGIN - y})`, 'stroke-width': 1.3 };
  return figure({ width: width + 2 * MARGIN, height: height + 2 * MARGIN }, [element('g', group, children)]);
}
