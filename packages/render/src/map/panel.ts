import { equation, joined, row, symbol, text, type MapBlock, type Notation } from '@sintez/core/derivation';
import { INK } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { typeset, widthOf } from '../svg/typeset.ts';
import { split, type Grid } from './grid.ts';
import { CELL, OVERHANG } from './loops.ts';

const NAME_SIZE = 15;
const CORNER = 30;

/** Indexed letters stand side by side; words need commas. */
function namesOf(inputs: readonly string[]): Notation {
  const names = inputs.map(symbol);
  return inputs.every((name) => /^\p{L}\d*$/u.test(name)) ? row(names) : joined(names, text(','));
}

function titleOf(inputs: readonly string[], code: string): Notation {
  const values = inputs.map((name, at) => equation(symbol(name), text(code[at]!)));
  return joined(values, text(',\u00a0\u00a0'));
}

/** The room that one map takes, and where its cells start in it. */
export function measurePanel(
  { inputs }: MapBlock,
  grid: Grid,
): { width: number; height: number; cells: Point } {
  const [outer, down, across] = split(inputs, grid);
  const left = Math.ceil(widthOf(namesOf(down), NAME_SIZE)) + CORNER - 4;
  const top = CORNER + 12;
  const title = widthOf(titleOf(outer, grid.panels[0]!), NAME_SIZE);
  const body = Math.max(grid.columns.length * CELL, widthOf(namesOf(across), NAME_SIZE), title);
  return {
    width: Math.ceil(left + body + OVERHANG + 4),
    height: top + grid.rows.length * CELL + OVERHANG + (outer.length ? 26 : 4),
    cells: [left, top],
  };
}

export function drawPanel(
  { inputs, table, covers }: MapBlock,
  grid: Grid,
  code: string,
  [x, y]: Point,
): string[] {
  const [outer, down, across] = split(inputs, grid);
  const [width, height] = [grid.columns.length * CELL, grid.rows.length * CELL];
  const centreX = (column: number) => x + (column + 0.5) * CELL;
  const baseline = (at: number) => y + (at + 0.5) * CELL + 5;
  const rules = [
    ...grid.rows.slice(1).map((_, at) => path`M${x} ${y + (at + 1) * CELL}h${width}`),
    ...grid.columns.slice(1).map((_, at) => path`M${x + (at + 1) * CELL} ${y}v${height}`),
  ];
  const cells = grid.rows.flatMap((rowCode, at) =>
    grid.columns.map((columnCode, column) => {
      const value = table[parseInt(code + rowCode + columnCode, 2)]!;
      const style =
        value === covers ? { 'font-weight': 600 } : value === 'd' ? {} : { class: 'faint', fill: '#767676' };
      const place = { x: centreX(column), y: baseline(at), size: 16, anchor: 'middle' } as const;
      return typeset(value === 'd' ? symbol(value) : text(value), place, style);
    }),
  );
  const titleWidth = widthOf(titleOf(outer, code), NAME_SIZE);
  return [
    element('path', { d: rules.join(''), ...INK, 'stroke-opacity': 0.25 }),
    element('path', { d: path`M${x - CORNER} ${y - CORNER}L${x} ${y}h${width}v${height}H${x}V${y}`, ...INK }),
    typeset(namesOf(down), { x: x - CORNER + 6, y: y - 5, size: NAME_SIZE, anchor: 'end' }),
    typeset(namesOf(across), { x: x - CORNER + 12, y: y - CORNER + 3, size: NAME_SIZE }),
    ...grid.rows.map((name, at) =>
      typeset(text(name), { x: x - OVERHANG - 4, y: baseline(at), size: 14, anchor: 'end' }),
    ),
    ...grid.columns.map((name, at) =>
      typeset(text(name), { x: centreX(at), y: y - OVERHANG - 4, size: 14, anchor: 'middle' }),
    ),
    ...cells,
    typeset(titleOf(outer, code), {
      x: x + Math.max(0, width - titleWidth) / 2,
      y: y + height + OVERHANG + 18,
      size: NAME_SIZE,
    }),
  ];
}
