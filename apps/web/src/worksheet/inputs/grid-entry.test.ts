import { expect, it } from 'vitest';
import { pastedCells, valueAmong } from './grid-entry.ts';

const values = ['0', '1', 'd'];

it.each([
  ['a column', '0\r\n1\r\n\r\nd\r\n', [['0'], ['1'], [''], ['d']]],
  ['a vector', '01 d', [['0'], ['1'], ['d']]],
  ['a whole table', 'x1\tx2\tf\n0\t0\t1\n0\t1\t-', [['1'], ['-']]],
])('reads %s', (_, text, cells) => {
  expect(pastedCells(text, { heads: 2, columns: 1, values })).toEqual(cells);
});

it('keeps the spaces of free text', () => {
  expect(pastedCells('x1 x2\ty1, y2', { heads: 1, columns: 3 })).toEqual([['x1 x2', 'y1, y2']]);
});

it('takes a don’t-care only where the grid has one', () => {
  expect(['-', 'X', 'в', '2'].map((text) => valueAmong(values, text))).toEqual(['d', 'd', 'd', undefined]);
  expect(valueAmong(['0', '1'], '-')).toBeUndefined();
});
