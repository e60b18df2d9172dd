import { nameNotation } from '@sintez/core/automata';
import { text } from '@sintez/core/derivation';
import type { ChartMark } from '@sintez/core/gsa';
import { INK } from '../svg/figure.ts';
import { element, path } from '../svg/markup.ts';
import { typeset } from '../svg/typeset.ts';
import type { PlacedVertex } from './route.ts';
import { TEXT_SIZE } from './vertex.ts';

/** Between the arrowhead and the place where arcs join. */
const MARK_RISE = 17;
const ARM = 4.5;
const STATE = { class: 'hue-1', color: '#1d5fc2' };
const NODE = { class: 'hue-0', color: '#c2410c' };

/** The 1 and the 0 at a condition's exits, from the vertex's corner. */
export function drawExits({ exits }: Pick<PlacedVertex, 'exits'>): string {
  const digits = exits.map(({ exit, side, at: [x, y] }) => {
    if (exit === 'next') return '';
    const [dx, dy] = ({ bottom: [-9, 13], left: [-8, -5], right: [8, -5] } as const)[side];
    return typeset(text(exit === 'one' ? '1' : '0'), { x: x + dx, y: y + dy, size: 14, anchor: 'middle' });
  });
  return digits.join('');
}

/** One vertex's marks, from its corner: a cross for a state at the entrance, a dot for a node, or a name alone. */
export function drawChartMarks({ width }: { width: number }, marks: readonly ChartMark[]): string {
  const [x, y] = [width / 2, -MARK_RISE];
  const isCrossed = marks.some(({ at, isNode }) => at === 'entrance' && !isNode);
  const drawn = marks.map(({ name, at, isNode }) => {
    const label = (x: number, y: number, anchor?: 'end') =>
      typeset(nameNotation(name), { x, y, size: TEXT_SIZE, anchor });
    if (at === 'vertex')
      return element('g', { ...STATE, fill: 'currentColor' }, [label(width + 4, -6, 'end')]);
    if (isNode) {
      // A path from the state passes the node, so the dot is the lower of the two.
      const dot = element('circle', { cx: x, cy: isCrossed ? 1 : y, r: 3.5 });
      return element('g', { ...NODE, fill: 'currentColor' }, [dot, label(x - 9, y + 9, 'end')]);
    }
    const d = path`M${x - ARM} ${y - ARM}L${x + ARM} ${y + ARM}M${x + ARM} ${y - ARM}L${x - ARM} ${y + ARM}`;
    const cross = element('path', { d, ...INK, 'stroke-width': 1.8 });
    return element('g', { ...STATE, fill: 'currentColor' }, [cross, label(x + 9, y + 4)]);
  });
  return drawn.join('');
}
