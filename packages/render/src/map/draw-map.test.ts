import { symbol } from '@sintez/core/derivation';
import { expect, it } from 'vitest';
import { drawMap } from './draw-map.ts';

/** The texts of the cells, line by line across all the panels. */
function cellsOf(inputs, table) {
  const { svg } = drawMap({ inputs, table, covers: '1', loops: [] });
  const lines = new Map();
  for (const [, y, value] of svg.matchAll(/y="([\d.]+)" font-size="16"[^>]*>([01d])</g)) {
    lines.set(y, (lines.get(y) ?? '') + value);
  }
  return [...lines.values()];
}

it('sets the cells in Gray code, with the first inputs down the side', () => {
  expect(cellsOf(['a', 'b', 'c'], '0010d001')).toEqual(['0001', 'd010']);
});

it('parts five inputs into two maps by the first', () => {
  const table = `d${'0'.repeat(23)}1${'0'.repeat(7)}`;
  expect(cellsOf([...'pqrst'], table)).toEqual(['d0000000', '00000000', '00000000', '00001000']);
});

it('gives the outline, the number and the legend of a loop its ref, and keeps names as text', () => {
  const loops = [{ cube: '1X', label: symbol('<a>'), ref: 'dnf:1X' }];
  const { svg } = drawMap({ inputs: ['<a>', 'b'], table: '0011', covers: '1', loops });
  expect(svg.match(/data-ref="dnf:1X"/g)).toHaveLength(3);
  expect(svg.match(/&lt;a&gt;/g)).toHaveLength(2);
});
