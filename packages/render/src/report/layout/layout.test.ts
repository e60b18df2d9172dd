import { bar, bracketed, joined, operator, plainNotation, row, symbol } from '@sintez/core/derivation';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawSchematic } from '../../schematic/draw-schematic.ts';
import { chainOf, chartOf, sumOf } from '../testing/samples.ts';
import { breakLines } from './lines.ts';
import { TEXT_WIDTH, textAreaOf } from './page.ts';
import { fitFigure } from './sheets.ts';
import { fitTable } from './tables.ts';
import { measure } from './text.ts';

const formulaOf = (depth) =>
  depth === 0
    ? fc.constantFrom('x1', 'x2', 'φ', 'carry').map(symbol)
    : fc
        .tuple(
          fc.array(formulaOf(depth - 1), { minLength: 1, maxLength: 5 }),
          fc.boolean(),
          fc.constantFrom(bar, bracketed),
        )
        .map(([parts, isSum, around]) => around(isSum ? joined(parts, operator('∨')) : row(parts)));

/** Each sign in order, with the number of bars over it. */
function signsOf(notation, bars = 0) {
  if (notation.kind === 'row') return notation.items.flatMap((item) => signsOf(item, bars));
  return notation.kind === 'bar' ? signsOf(notation.body, bars + 1) : [`${plainNotation(notation)}${bars}`];
}

it('breaks a formula into lines that fit, and loses no sign and no bar', () => {
  fc.assert(
    fc.property(formulaOf(4), fc.integer({ min: 14, max: 40 }), (formula, room) => {
      const lines = breakLines(formula, room, false);
      expect(lines.flatMap((line) => signsOf(line))).toEqual(signsOf(formula));
      expect(Math.max(...lines.map((line) => measure(line, 1)))).toBeLessThanOrEqual(room);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('breaks between terms, and repeats the sign', () => {
  expect(breakLines(sumOf(4), 12, true).map(plainNotation)).toEqual([
    '¬x1¬x2y0 ∨ ¬x1¬x2y1 ∨ ',
    ' ∨ ¬x1¬x2y2 ∨ ¬x1¬x2y3',
  ]);
});

it.each([10, 32, 33, 64, 200])(
  'fits a chart of %i vertices to the page, with the cubes in each part',
  (vertices) => {
    const chart = chartOf(vertices);
    const grids = fitTable(chart, 'en');
    const titles = grids.map(({ head }) => head.map(({ lines }) => lines.flat().join('')));
    expect(titles.map(([first]) => first)).toEqual(grids.map(() => 'Cube'));
    expect(titles.flatMap((part) => part.slice(1))).toEqual(chart.columns.slice(1).map(({ title }) => title));
    for (const { columns } of grids)
      expect(columns.reduce((sum, { width }) => sum + width, 0)).toBeLessThan(TEXT_WIDTH + 0.01);
  },
);

it.each([
  [3, false, 1],
  [16, true, 1],
  [40, true, 2],
])('keeps a line of %i gates readable', (gates, landscape, count) => {
  const figure = drawSchematic({ circuit: chainOf(gates) }, { symbols: 'ansi' });
  const sheets = fitFigure(figure);
  expect(sheets.map((sheet) => sheet.landscape)).toEqual(Array(count).fill(landscape));
  for (const { scale, drawing } of sheets) {
    expect(scale).toBeGreaterThanOrEqual(0.36);
    expect(drawing.frame.width * scale).toBeLessThan(textAreaOf(landscape).width);
  }
  const { x, width } = sheets.at(-1).drawing.frame;
  expect(x + width).toBeCloseTo(figure.width);
});
