import { forEachRow } from '@sintez/core/boolean';
import { describe, expect, it } from 'vitest';
import { depthsOf, gridOf, patchesOf } from './grid.ts';

const cubesOf = (length) =>
  length ? cubesOf(length - 1).flatMap((cube) => [...'01X'].map((c) => cube + c)) : [''];

describe('a loop', () => {
  it.each([2, 3, 4, 5, 6])('rings exactly the cells of its cube, for every cube of %i inputs', (count) => {
    const grid = gridOf(count);
    for (const cube of cubesOf(count)) {
      const ringed = patchesOf(cube, grid).flatMap(({ panel, rows, columns }) =>
        grid.rows
          .slice(rows.first, rows.last + 1)
          .flatMap((row) =>
            grid.columns
              .slice(columns.first, columns.last + 1)
              .map((column) => parseInt(grid.panels[panel] + row + column, 2)),
          ),
      );
      const rows = [];
      forEachRow(cube, (row) => rows.push(row));
      expect(ringed.sort((a, b) => a - b)).toEqual(rows);
    }
  });

  it('opens outwards at the four corners', () => {
    const ends = patchesOf('X0X0', gridOf(4)).map(({ rows, columns }) => `${rows.open} ${columns.open}`);
    expect(ends).toEqual(['start start', 'start end', 'end start', 'end end']);
  });

  it('lies deeper only where it would hide the side of another', () => {
    const loops = ['0XXX', '00XX', '000X', '1X1X'].map((cube) => patchesOf(cube, gridOf(4)));
    expect(depthsOf(loops)).toEqual([0, 1, 2, 0]);
  });
});
