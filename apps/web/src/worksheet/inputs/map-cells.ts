import type { Cube } from '@sintez/core/boolean';
import type { MapCell } from '@sintez/render';

/** The smallest loop that holds some cells. It wraps round an edge by itself. */
export const loopAround = ([first = '', ...others]: readonly string[]): Cube =>
  [...first].map((digit, at) => (others.every((vector) => vector[at] === digit) ? digit : 'X')).join('');

/** The vectors of the rectangle that has two cells for corners. */
export function cellsBetween(cells: readonly MapCell[], a: MapCell, b: MapCell): string[] {
  const isBetween = (cell: MapCell, axis: 'x' | 'y') => (cell[axis] - a[axis]) * (cell[axis] - b[axis]) <= 0;
  return cells.filter((cell) => isBetween(cell, 'x') && isBetween(cell, 'y')).map(({ vector }) => vector);
}

const ARROWS: Record<string, ['x' | 'y', number]> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
};

/** Where an arrow key leads. Past an edge it comes in at the opposite one. */
export function cellToward(cells: readonly MapCell[], from: MapCell, key: string): MapCell | undefined {
  if (!Object.hasOwn(ARROWS, key)) return undefined;
  const [along, step] = ARROWS[key]!;
  const across = along === 'x' ? 'y' : 'x';
  const line = cells.filter((cell) => cell[across] === from[across]).sort((a, b) => a[along] - b[along]);
  return line.at((line.findIndex(({ vector }) => vector === from.vector) + step) % line.length);
}
