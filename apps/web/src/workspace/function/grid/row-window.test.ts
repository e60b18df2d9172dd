import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROW_HEIGHT, rowWindow } from './row-window.ts';

test('any row of a table of up to 20 inputs can be scrolled into view, and few are drawn', () => {
  const cases = fc.tuple(
    fc.integer({ min: 0, max: 20 }),
    fc.nat(),
    fc.integer({ min: 60, max: 1200 }),
    fc.nat(9e6),
  );
  fc.assert(
    fc.property(cases, ([inputs, pick, viewport, from]) => {
      const rows = 2 ** inputs;
      for (const row of [0, pick % rows, rows - 1]) {
        const scrollTop = rowWindow(rows, viewport, from).scrollTopFor(row);
        const { first, end, offset } = rowWindow(rows, viewport, scrollTop);
        const shownAt = offset + (row - first) * ROW_HEIGHT - scrollTop;
        expect(row >= first && row < end).toBe(true);
        expect(shownAt).toBeGreaterThan(-1);
        expect(shownAt + ROW_HEIGHT).toBeLessThan(viewport + 1);
        expect(end - first).toBeLessThan(60);
      }
    }),
    { seed: 1 },
  );
});
