import { lettersOf } from '@sintez/core/boolean';
import { text, type MapBlock } from '@sintez/core/derivation';
import type { Rectangle } from '../drawing/grid.ts';
import { figure, type Figure } from '../svg/figure.ts';
import { element, type Point } from '../svg/markup.ts';
import { typeset, widthOf } from '../svg/typeset.ts';
import { depthsOf, gridOf, patchesOf, type Grid } from './grid.ts';
import { CELL, drawBadge, drawFrames, frameOf, hueOf, placeBadge, type Frame } from './loops.ts';
import { drawPanel, measurePanel } from './panel.ts';

const PANEL_GAP = 12;
const LEGEND_ROW = 28;
const SWATCH = 50;
/** A small map may have a legend wider than itself. */
const MIN_LEGEND_WIDTH = 400;

function drawLoops({ loops }: MapBlock, grid: Grid, origins: readonly Point[]): string[] {
  // Small loops come last: they lie inside the large ones, and on top for the pointer.
  const sorted = loops
    .map((loop, index) => ({ ...loop, index, patches: patchesOf(loop.cube, grid) }))
    .sort((a, b) => lettersOf(a.cube) - lettersOf(b.cube));
  const depths = depthsOf(sorted.map(({ patches }) => patches));
  const taken = origins.flatMap(([x, y]) =>
    grid.rows.flatMap((_, row) =>
      grid.columns.map((_, column): Point => [x + (column + 0.5) * CELL, y + (row + 0.5) * CELL]),
    ),
  );
  const [outlines, badges]: [string[], string[]] = [[], []];
  sorted.forEach(({ index, ref, patches }, at) => {
    const frames = patches.map((patch) => frameOf(patch, origins[patch.panel]!, depths[at]!));
    const numbers = frames.flatMap((frame) => {
      taken.push(placeBadge(frame, taken));
      return drawBadge(taken.at(-1)!, index);
    });
    outlines.push(element('g', { ...hueOf(index), 'data-ref': ref }, drawFrames(frames, index)));
    badges.push(element('g', { ...hueOf(index), 'data-ref': ref }, numbers));
  });
  return [...outlines, ...badges];
}

function drawLegend({ loops }: MapBlock, room: number, top: number) {
  const cubeWidth = Math.max(0, ...loops.map(({ cube }) => widthOf(text(cube), 13))) + 10;
  const entryWidth = SWATCH + cubeWidth + Math.max(0, ...loops.map(({ label }) => widthOf(label, 16))) + 18;
  const rows = Math.ceil(loops.length / Math.max(1, Math.floor(room / entryWidth)));
  const width = rows && Math.ceil(loops.length / rows) * entryWidth;
  const draw = (left: number) =>
    loops.map(({ cube, label, ref }, index) => {
      const x = left + Math.floor(index / rows) * entryWidth;
      const y = top + ((index % rows) + 0.5) * LEGEND_ROW;
      const frame: Frame = {
        left: x + 9,
        right: x + 42,
        top: y - 9,
        bottom: y + 9,
        closed: [true, true, true, true],
      };
      const area = { x, y: y - LEGEND_ROW / 2, width: entryWidth - 8, height: LEGEND_ROW, rx: 5 };
      return element('g', { class: 'entry', 'data-ref': ref }, [
        element('rect', { class: 'area', ...area, fill: 'none' }),
        element('g', hueOf(index), [...drawFrames([frame], index), ...drawBadge([x + 10, y], index)]),
        typeset(text(cube), { x: x + SWATCH, y: y + 5, size: 13 }, { class: 'faint', fill: '#555' }),
        typeset(label, { x: x + SWATCH + cubeWidth, y: y + 5, size: 16 }),
      ]);
    });
  return { width, height: rows * LEGEND_ROW, draw };
}

function measureMaps(map: MapBlock) {
  const grid = gridOf(map.inputs.length);
  const panel = measurePanel(map, grid);
  const across = Math.min(2, grid.panels.length);
  const originsFrom = (left: number) =>
    grid.panels.map((_, at): Point => [
      left + (at % across) * (panel.width + PANEL_GAP) + panel.cells[0] + 0.5,
      Math.floor(at / across) * (panel.height + PANEL_GAP) + panel.cells[1] + 0.5,
    ]);
  return {
    grid,
    originsFrom,
    width: across * (panel.width + PANEL_GAP) - PANEL_GAP,
    height: (grid.panels.length / across) * (panel.height + PANEL_GAP),
  };
}

const drawMaps = (map: MapBlock, grid: Grid, origins: readonly Point[]) => [
  ...grid.panels.flatMap((code, at) => drawPanel(map, grid, code, origins[at]!)),
  ...drawLoops(map, grid, origins),
];

/** A Karnaugh map with its loops, each told by a hue, a dash and a number, over a legend of their terms. */
export function drawMap(map: MapBlock): Figure {
  const maps = measureMaps(map);
  const legend = drawLegend(map, Math.max(maps.width, MIN_LEGEND_WIDTH), maps.height);
  const width = Math.max(maps.width, legend.width);
  return figure({ width, height: maps.height + legend.height }, [
    ...drawMaps(map, maps.grid, maps.originsFrom(Math.round((width - maps.width) / 2))),
    ...legend.draw((width - legend.width) / 2),
  ]);
}

export interface MapCell extends Rectangle {
  vector: string;
}

/** A map to draw on: it has no legend, so its cells stay in place as loops are added. */
export function drawMapSheet(map: MapBlock): { figure: Figure; cells: MapCell[] } {
  const { grid, originsFrom, ...size } = measureMaps(map);
  const origins = originsFrom(0);
  const cells = origins.flatMap(([x, y], panel) =>
    grid.rows.flatMap((rowCode, row) =>
      grid.columns.map((columnCode, column) => ({
        vector: grid.panels[panel] + rowCode + columnCode,
        x: x + column * CELL,
        y: y + row * CELL,
        width: CELL,
        height: CELL,
      })),
    ),
  );
  return { figure: figure(size, drawMaps(map, grid, origins)), cells };
}
