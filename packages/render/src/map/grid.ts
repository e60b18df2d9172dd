import { cubeContains, type Cube } from '@sintez/core/boolean';

const GRAY_CODES = [[''], ['0', '1'], ['00', '01', '11', '10']];

/** A vector is the code of its panel, then of its row, then of its column. */
export interface Grid {
  /** Five and six inputs take two and four maps of four inputs. */
  panels: string[];
  rows: string[];
  columns: string[];
}

export function gridOf(inputCount: number): Grid {
  if (inputCount < 2 || inputCount > 6) throw new RangeError(`A map cannot show ${inputCount} inputs`);
  const inner = Math.min(inputCount, 4);
  return {
    // Four panels stand two by two, where counting order already makes neighbours differ in one input.
    panels: GRAY_CODES[inputCount - inner]!.toSorted(),
    rows: GRAY_CODES[inner >> 1]!,
    columns: GRAY_CODES[inner - (inner >> 1)]!,
  };
}

/** Splits a cube, or the list of inputs, into its parts for the panel, the row and the column. */
export function split<Part>(
  whole: { slice(from: number, to?: number): Part },
  grid: Grid,
): [Part, Part, Part] {
  const row = grid.panels[0]!.length;
  const column = row + grid.rows[0]!.length;
  return [whole.slice(0, row), whole.slice(row, column), whole.slice(column)];
}

/** Neighbouring rows or columns. An open end goes on at the opposite edge of the map. */
export interface Span {
  first: number;
  last: number;
  open?: 'start' | 'end';
}

/** One rectangle of a loop. */
export interface Patch {
  panel: number;
  rows: Span;
  columns: Span;
}

function spansOf(part: Cube, codes: readonly string[]): Span[] {
  const places = codes.flatMap((code, at) => (cubeContains(part, code) ? [at] : []));
  const [first, last] = [places[0]!, places.at(-1)!];
  if (last - first < places.length) return [{ first, last }];
  return [
    { first, last: first, open: 'start' },
    { first: last, last, open: 'end' },
  ];
}

export function patchesOf(cube: Cube, grid: Grid): Patch[] {
  const [panelPart, rowPart, columnPart] = split(cube, grid);
  return grid.panels.flatMap((code, panel) =>
    cubeContains(panelPart, code)
      ? spansOf(rowPart, grid.rows).flatMap((rows) =>
          spansOf(columnPart, grid.columns).map((columns) => ({ panel, rows, columns })),
        )
      : [],
  );
}

/** Whether two patches would draw a side along the same stretch of the grid. */
function shareSide(a: Patch, b: Patch): boolean {
  const meet = (p: Span, q: Span) => p.first <= q.last && q.first <= p.last;
  const align = (p: Span, q: Span) => p.first === q.first || p.last === q.last;
  if (a.panel !== b.panel || !meet(a.rows, b.rows) || !meet(a.columns, b.columns)) return false;
  return align(a.rows, b.rows) || align(a.columns, b.columns);
}

/** How deep each loop lies inside its cells, so that no outline hides another. Earlier loops lie outside. */
export function depthsOf(loops: readonly Patch[][]): number[] {
  const depths: number[] = [];
  for (const patches of loops) {
    const taken = depths.filter((_, other) =>
      loops[other]!.some((a) => patches.some((b) => shareSide(a, b))),
    );
    let depth = 0;
    while (taken.includes(depth)) depth++;
    depths.push(depth);
  }
  return depths;
}
