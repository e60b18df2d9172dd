import type { Figure } from '../../svg/figure.ts';
import { shapesOf, shapesWithin, type Drawing } from '../figures/shapes.ts';
import { textAreaOf } from './page.ts';

/** A figure, or as much of it as one page holds. */
export interface Sheet {
  drawing: Drawing;
  /** Points to a pixel. */
  scale: number;
  landscape: boolean;
  row: number;
  part: number;
}

/** At these scales a signal's name, of 16 pixels, is 11, 7 and 5.8 points high. */
const [FULL, COMFORTABLE, READABLE] = [0.69, 0.44, 0.36];
/** For the caption, and for a heading above. */
const RESERVE = 70;
/** A tall figure leaves this much more while it stays comfortable, so that its lead-in is not alone on a page. */
const LEAD_IN = 90;
/** Neighbouring sheets share this many pixels, so that a gate on the cut is whole on one of them. */
const OVERLAP = 60;
/** More sheets could not be followed, so a still larger figure is set smaller, to be zoomed on a screen. */
const MAX_SHEETS = 12;

function roomOf(landscape: boolean) {
  const { width, height } = textAreaOf(landscape);
  return { width: width - 2, height: height - RESERVE };
}

function planOf({ width, height }: Figure, landscape: boolean, least: number) {
  const room = roomOf(landscape);
  const count = (length: number, span: number) =>
    Math.max(1, Math.ceil((length - OVERLAP) / (span / least - OVERLAP)));
  const [across, down] = [count(width, room.width), count(height, room.height)];
  const tile = { width: (width - OVERLAP) / across + OVERLAP, height: (height - OVERLAP) / down + OVERLAP };
  const modest =
    landscape || across * down > 1 ? FULL : Math.max(COMFORTABLE, (room.height - LEAD_IN) / height);
  const scale = Math.min(FULL, modest, room.width / tile.width, room.height / tile.height);
  return { landscape, across, down, count: across * down, tile, scale };
}

function bestPlan(figure: Figure, least: number): ReturnType<typeof planOf> {
  const [upright, turned] = [planOf(figure, false, least), planOf(figure, true, least)];
  const turn =
    turned.count === upright.count
      ? upright.scale < COMFORTABLE && turned.scale > upright.scale * 1.1
      : turned.count < upright.count;
  const plan = turn ? turned : upright;
  return plan.count > MAX_SHEETS ? bestPlan(figure, least * 0.8) : plan;
}

/** Fits a figure to the page: by scaling it, then by turning the page, then by cutting it into sheets. */
export function fitFigure(figure: Figure): Sheet[] {
  const { landscape, across, count, tile, scale } = bestPlan(figure, READABLE);
  const shapes = shapesOf(figure);
  return Array.from({ length: count }, (_, at) => {
    const [row, part] = [Math.floor(at / across), at % across];
    const frame = { x: part * (tile.width - OVERLAP), y: row * (tile.height - OVERLAP), ...tile };
    return { drawing: { frame, shapes: shapesWithin(shapes, frame) }, scale, landscape, row, part };
  });
}
